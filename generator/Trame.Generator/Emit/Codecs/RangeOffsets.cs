using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Keeps, in locals, the offsets at which the ranges of lengths and checksums start and end.</summary>
internal sealed class RangeOffsets(IEnumerable<ItemRange> ranges)
{
    private readonly HashSet<int> _needed = [.. ranges.SelectMany(range => new[] { range.Start, range.End })];
    private readonly Dictionary<int, string> _locals = [];

    /// <summary>The local with the offset of the item at this index.</summary>
    public string this[int index] => _locals[index];

    /// <summary>Called before each item and after the last.</summary>
    /// <param name="index">That of the next item.</param>
    /// <param name="mark">Keeps the current offset in a local that is named after its argument, and gives that local.</param>
    public void Pass(int index, Func<string, string> mark)
    {
        if (_needed.Contains(index))
        {
            _locals[index] = mark($"Mark{index}");
        }
    }

    public string Slice(string span, ItemRange range) => $"{span}[{this[range.Start]}..{this[range.End]}]";
}
