using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Keeps, in locals, the offsets at which the ranges of a list of items start and end.</summary>
internal sealed class Boundaries(IEnumerable<ItemRange> ranges)
{
    private readonly HashSet<int> _needed = [.. ranges.SelectMany(range => new[] { range.Start, range.End })];
    private readonly Dictionary<int, string> _locals = [];

    public string this[int index] => _locals[index];

    /// <summary>Called before each item and after the last.</summary>
    public void Pass(int index, Func<string, string> mark)
    {
        if (_needed.Contains(index))
        {
            _locals[index] = mark($"Mark{index}");
        }
    }

    public string Slice(string span, ItemRange range) => $"{span}[{this[range.Start]}..{this[range.End]}]";
}
