using Trame.Conformance.Sampling;
using Trame.Descriptors;
using Trame.Privacy;

namespace Trame.Conformance.Recordings;

/// <summary>Makes up values for a secret that a recording only names, such as <c>secret.1</c>.</summary>
internal static class StandIns
{
    /// <summary>Past this many lengths of one field, only its longest is tried.</summary>
    private const int MostLengths = 64;

    public static string Word(string name) => "HIDDEN" + name[Secrets.LearnedPrefix.Length..];

    /// <summary>A word, then a value of each length for each secret field. Two names get different values where a field has room.</summary>
    public static IEnumerable<string> For(string name, ProtocolDescriptor protocol)
    {
        int seed = name.Sum(character => character);
        IEnumerable<FieldDescriptor> allFields = protocol.Types.SelectMany(type => type.Fields);
        IEnumerable<FieldDescriptor> secrets = allFields.Where(field =>
            field is { IsSecret: true, Kind: FieldKind.Text or FieldKind.Bytes }
        );
        return secrets.SelectMany(field => ValuesFor(field, seed)).Prepend(Word(name)).Distinct();
    }

    private static IEnumerable<string> ValuesFor(FieldDescriptor field, int seed)
    {
        List<char> alphabet = [.. Samples.AlphabetOf(field)];
        List<char> plain = alphabet.Exists(char.IsAsciiLetterOrDigit) ? alphabet.FindAll(char.IsAsciiLetterOrDigit) : alphabet;
        int shortest = (int)Math.Max(field.Min ?? 1, 1);
        int longest = (int)Math.Max(field.Max ?? 1, 1);
        IEnumerable<int> lengths = Enumerable.Range(shortest, Math.Min(longest - shortest, MostLengths)).Append(longest).Reverse();
        return lengths.Select(length => new string(plain[seed % plain.Count], length));
    }
}
