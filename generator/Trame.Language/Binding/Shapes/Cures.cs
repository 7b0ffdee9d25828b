using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Shapes;

/// <summary>Says what would mend an item that takes too much.</summary>
internal static class Cures
{
    /// <summary>A text that must leave out more than this is no longer the text that was meant.</summary>
    private const int MostExcepted = 4;
    private const string Delimiters = ",; \r\0";

    /// <param name="loop">The repetition.</param>
    /// <param name="swallowed">The bytes that it could take from what follows.</param>
    public static string ForGreed(LoopShape loop, ByteSet swallowed)
    {
        FieldSyntax? field = loop.Blamed?.Field;
        if (loop.Element is not ByteShape)
        {
            return field?.Modifier == FieldModifier.Repeated
                ? $"Put a count before it: count u8 of {field.Name.Text};"
                : "Start what follows with fixed bytes that it cannot start with.";
        }

        bool isText = field?.Type.Name.Text is "text" or "bytes";
        if (isText && swallowed != loop.Alphabet && swallowed.Members.Count() <= MostExcepted)
        {
            return $"Keep that out of it: except = {Spelled(swallowed)}.";
        }

        string delimiter = string.Concat(Delimiters.Where(code => !loop.Alphabet.Contains(code)).Take(1));
        if (delimiter.Length > 0)
        {
            return $"Put a byte after it that it cannot hold, such as {Printable.Bytes(delimiter)}.";
        }

        return field is { Modifier: FieldModifier.None } ? $"Put a length before it: length u8 of {field.Name.Text};" : "Give it a length.";
    }

    public static string Leave(int bytes) => $"Have it give back its last bytes: leave = {bytes}.";

    private static string Spelled(ByteSet bytes) =>
        string.Join(" ", bytes.Members.Select(code => code is '"' or '\\' ? $"0x{(int)code:X2}" : Printable.Bytes(code.ToString())));
}
