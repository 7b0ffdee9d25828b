using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

/// <summary>Reads from a shape how its frames start and end.</summary>
internal static class FrameEdges
{
    private static readonly ByteSet LettersAndDigits = ByteSet.Digits | ByteSet.Range('A', 'Z') | ByteSet.Range('a', 'z');
    private static readonly ByteSet PartsOfValues = LettersAndDigits | ByteSet.Of(" +-.,");
    private static readonly ByteSet AboveAscii = ByteSet.Range(0x80, 0xFF);

    public static bool StartsWithFixedBytes(Shape shape) =>
        shape switch
        {
            SequenceShape sequence => Shape.UpToFirstRequired(sequence.Parts).All(StartsWithFixedBytes),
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

    /// <summary>Whether a terminator can also stand inside a frame, as in one of several lines or with binary data.</summary>
    public static bool HoldsTerminator(Shape shape)
    {
        ByteSet inside = Inside(shape);
        return Terminators(shape).Any(ending => ending.All(code => inside.Contains(code)));
    }

    /// <summary>The last byte, or the last two where a control character leads them, as in CR LF, or LF and a prompt.</summary>
    public static string EndingOf(string bytes)
    {
        bool endsWithPair = bytes.Length >= 2 && bytes[bytes.Length - 2] < ' ';
        return bytes.Substring(bytes.Length - (endsWithPair ? 2 : 1));
    }

    /// <summary>The bytes that can stand before a shape's ending.</summary>
    private static ByteSet Inside(Shape shape) =>
        shape switch
        {
            LiteralShape literal => BeforeEnding(literal.Bytes),
            SequenceShape sequence => InsideSequence(sequence),
            ChoiceShape choice => Shape.Union(choice.Options.Select(Inside)),
            LoopShape loop when loop.Max <= loop.Element.Max => Inside(loop.Element),
            WrappedShape wrapped => Inside(wrapped.Inner),
            _ => shape.Alphabet,
        };

    private static ByteSet InsideSequence(SequenceShape sequence)
    {
        List<Shape> backwards = [.. Enumerable.Reverse(sequence.Parts)];
        if (FixedEnd(sequence) is { Length: > 0 } bytes)
        {
            return BeforeEnding(bytes) | Shape.Union(backwards.SkipWhile(part => part is LiteralShape).Select(part => part.Alphabet));
        }

        List<Shape> last = [.. Shape.UpToFirstRequired(backwards)];
        return Shape.Union(last.Select(Inside)) | Shape.Union(backwards.Skip(last.Count).Select(part => part.Alphabet));
    }

    private static ByteSet BeforeEnding(string bytes) =>
        bytes.Length == 0 ? default : ByteSet.Of(bytes.Take(bytes.Length - EndingOf(bytes).Length));

    /// <summary>Null stands for an ending that is not fixed.</summary>
    private static IEnumerable<string?> Endings(Shape shape) =>
        shape switch
        {
            { Max: 0 } => [],
            LiteralShape literal => [EndingOf(literal.Bytes)],
            SequenceShape sequence when FixedEnd(sequence) is { Length: > 0 } bytes => [EndingOf(bytes)],
            SequenceShape sequence => Shape.UpToFirstRequired(Enumerable.Reverse(sequence.Parts)).SelectMany(Endings),
            ChoiceShape choice => choice.Options.SelectMany(Endings),
            LoopShape loop => Endings(loop.Element),
            WrappedShape wrapped => Endings(wrapped.Inner),
            _ => [null],
        };

    /// <summary>The fixed bytes that a sequence ends with, so that "CR; LF;" means the same as "CR LF;".</summary>
    private static string FixedEnd(SequenceShape sequence)
    {
        IEnumerable<Shape> backwards = Enumerable.Reverse(sequence.Parts);
        IEnumerable<LiteralShape> fixedParts = backwards.TakeWhile(part => part is LiteralShape).Cast<LiteralShape>();
        return string.Concat(fixedParts.Reverse().Select(literal => literal.Bytes));
    }
}
