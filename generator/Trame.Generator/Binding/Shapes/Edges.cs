using Trame.Generator.Model;

namespace Trame.Generator.Binding.Shapes;

/// <summary>Reads from a shape how its frames start and end.</summary>
internal static class Edges
{
    private static readonly ByteSet LettersAndDigits = ByteSet.Digits | ByteSet.Range('A', 'Z') | ByteSet.Range('a', 'z');
    private static readonly ByteSet PartsOfValues = LettersAndDigits | ByteSet.Of(" +-.,");
    private static readonly ByteSet AboveAscii = ByteSet.Range(0x80, 0xFF);

    public static bool StartsWithFixedBytes(Shape shape) => shape switch
    {
        SequenceShape sequence => UpToFirstRequired(sequence.Parts).All(StartsWithFixedBytes),
        ChoiceShape choice => choice.Options.All(StartsWithFixedBytes),
        LoopShape loop => StartsWithFixedBytes(loop.Element),
        WrappedShape wrapped => StartsWithFixedBytes(wrapped.Inner),
        ByteShape one => one.First.Members.Count() == 1,
        _ => true,
    };

    /// <summary>Whether its first byte shows that a frame starts, also in the middle of other bytes.</summary>
    public static bool HasStartMarker(Shape shape, bool hasChecksum)
    {
        if (!StartsWithFixedBytes(shape))
        {
            return false;
        }

        if (!shape.First.Overlaps(ByteSet.PrintableAscii))
        {
            return true;
        }

        // Any printable character can stand inside a line of text, so there it takes a checksum to confirm it.
        bool standsOut = !shape.First.Overlaps(PartsOfValues) || shape.Alphabet.Overlaps(AboveAscii);
        bool isLineOfText = Terminators(shape).Any(ending => ending.IndexOfAny(['\r', '\n']) >= 0);
        return standsOut && (hasChecksum || !isLineOfText);
    }

    /// <summary>The bytes that every frame ends with one of. None where it ends with data, a checksum or a letter.</summary>
    public static Seq<string> Terminators(Shape shape)
    {
        List<string?> endings = [.. Endings(shape).Distinct()];
        bool areTerminators = endings.All(ending => ending is not null && !LettersAndDigits.Contains(ending[0]));
        return areTerminators ? endings.OfType<string>().ToSeq() : default;
    }

    /// <summary>The last byte, or the last two where both are control characters, as in CR LF.</summary>
    public static string EndingOf(string bytes)
    {
        bool endsWithPair = bytes.Length >= 2 && bytes[bytes.Length - 2] < ' ' && bytes[bytes.Length - 1] < ' ';
        return bytes.Substring(bytes.Length - (endsWithPair ? 2 : 1));
    }

    /// <summary>Null stands for an ending that is not fixed.</summary>
    private static IEnumerable<string?> Endings(Shape shape) => shape switch
    {
        { Max: 0 } => [],
        LiteralShape literal => [EndingOf(literal.Bytes)],
        SequenceShape sequence when FixedEnd(sequence) is { Length: > 0 } bytes => [EndingOf(bytes)],
        SequenceShape sequence => UpToFirstRequired(Enumerable.Reverse(sequence.Parts)).SelectMany(Endings),
        ChoiceShape choice => choice.Options.SelectMany(Endings),
        LoopShape loop => Endings(loop.Element),
        WrappedShape wrapped => Endings(wrapped.Inner),
        _ => [null],
    };

    /// <summary>The fixed bytes that a sequence ends with, so that "CR; LF;" means the same as "CR LF;".</summary>
    private static string FixedEnd(SequenceShape sequence)
    {
        IEnumerable<LiteralShape> backwards = Enumerable.Reverse(sequence.Parts).TakeWhile(part => part is LiteralShape).Cast<LiteralShape>();
        return string.Concat(backwards.Reverse().Select(literal => literal.Bytes));
    }

    private static IEnumerable<Shape> UpToFirstRequired(IEnumerable<Shape> parts)
    {
        foreach (Shape part in parts)
        {
            yield return part;
            if (part.Min > 0)
            {
                yield break;
            }
        }
    }
}
