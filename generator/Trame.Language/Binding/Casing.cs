using System.Text.RegularExpressions;

namespace Trame.Language.Binding;

/// <summary>Recases names. Specs rely on it: the request that <c>read_weight</c> declares in place is <c>ReadWeightRequest</c>.</summary>
internal static class Casing
{
    private static readonly Regex WordBreak = new("[^A-Za-z0-9]+");

    /// <summary><c>car_park</c> and <c>CAR_PARK</c> become <c>CarPark</c>. The result always starts with a capital.</summary>
    public static string Pascal(string name)
    {
        IEnumerable<string> words = WordBreak.Split(name).Where(word => word.Length > 0);
        string joined = string.Concat(words.Select(Capitalize));
        bool startsWithLetter = joined.Length > 0 && char.IsLetter(joined[0]);
        return startsWithLetter ? joined : "N" + joined;
    }

    /// <summary>Like <see cref="Pascal"/>, but a name such as <c>CRC16</c> keeps its capitals.</summary>
    public static string TypeName(string name)
    {
        bool isFitting = name[0] is >= 'A' and <= 'Z' && !name.Contains('_');
        return isFitting ? name : Pascal(name);
    }

    private static string Capitalize(string word)
    {
        string rest = word.Substring(1);
        bool isAllCapitals = !word.Any(char.IsLower);
        return char.ToUpperInvariant(word[0]) + (isAllCapitals ? rest.ToLowerInvariant() : rest);
    }
}
