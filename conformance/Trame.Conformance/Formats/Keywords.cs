using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Conformance.Formats;

/// <summary>The words that stored files, scenarios and the command line share. They are the same in every language.</summary>
internal static class Keywords
{
    public static string Word<T>(this T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    /// <summary>The member that <see cref="Word"/> writes so, or null.</summary>
    public static T? Parse<T>(string? word)
        where T : struct, Enum => Enum.TryParse(word, ignoreCase: true, out T value) && value.Word() == word ? value : null;

    /// <summary>The value of <c>--allow</c> that lets an effect run.</summary>
    public static string AllowWord(this Effect effect) =>
        effect switch
        {
            Effect.Read => "reads",
            Effect.Write => "writes",
            _ => "all",
        };

    /// <summary>The effect that <see cref="AllowWord"/> writes so, or null.</summary>
    public static Effect? ParseAllowWord(string? word) =>
        Enum.GetValues<Effect>().Cast<Effect?>().FirstOrDefault(effect => effect?.AllowWord() == word);

    /// <summary>Text in which each character is a byte, between quotes and with control characters named.</summary>
    public static string Quote(string bytes) => FieldText.Format(bytes);
}
