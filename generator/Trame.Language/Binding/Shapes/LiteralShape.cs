using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

/// <summary>Fixed bytes.</summary>
internal sealed class LiteralShape : Shape
{
    private readonly bool _isAnyCase;

    public LiteralShape(string bytes, bool isAnyCase = false)
    {
        _isAnyCase = isAnyCase;
        Bytes = bytes;
        Min = bytes.Length;
        Max = bytes.Length;
        First = Union(bytes.Take(1).Select(Matching));
        Alphabet = Union(bytes.Select(Matching));
        Lead = [.. bytes.Take(LongestLead).Select(Matching)];
    }

    public string Bytes { get; }

    /// <summary>The bytes that are read as one of its own.</summary>
    public ByteSet Matching(char code) => _isAnyCase ? ByteSet.InAnyCase(code) : ByteSet.Of(code);
}
