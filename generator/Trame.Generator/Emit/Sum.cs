using Trame.Language.Text;

namespace Trame.Generator.Emit;

/// <summary>An addition in C#, most often of sizes, whose constant terms are added up here.</summary>
internal sealed class Sum
{
    private readonly long _constant;
    private readonly string[] _terms;

    private Sum(long constant, string[] terms)
    {
        _constant = constant;
        _terms = terms;
    }

    public static Sum operator +(Sum left, Sum right) => Of([left, right]);

    public static Sum Of(int constant) => new(constant, []);

    public static Sum Of(string expression) => new(constant: 0, [expression]);

    public static Sum Of(IEnumerable<Sum> sums)
    {
        List<Sum> all = [.. sums];
        return new Sum(all.Sum(sum => sum._constant), [.. all.SelectMany(sum => sum._terms)]);
    }

    public override string ToString()
    {
        // No message is longer, and a larger constant might not be an int.
        string constant = CSharp.Number(Math.Min(_constant, Limits.MessageBytes));
        bool showsConstant = _constant != 0 || _terms.Length == 0;
        return string.Join(" + ", showsConstant ? _terms.Prepend(constant) : _terms);
    }
}
