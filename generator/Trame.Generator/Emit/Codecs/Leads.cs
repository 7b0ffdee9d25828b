using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes conditions on the next few bytes. Where one is false, a field is surely not there.</summary>
internal static class Leads
{
    /// <summary>A condition on the field's first byte.</summary>
    public static string Starts(DecoderWriter decoder, Field field) => MayHave(decoder, field.Lead[0], place: 0);

    /// <summary>A condition on the places that tell a field from others, or null if none does.</summary>
    public static string? Tell(DecoderWriter decoder, Field field, IEnumerable<Field> others)
    {
        List<int> places = [.. others.SelectMany(other => Differences(field, other).Take(1)).Distinct().OrderBy(place => place)];
        return places.Count == 0 ? null : string.Join(" && ", places.Select(place => MayHave(decoder, field.Lead[place], place)));
    }

    private static IEnumerable<int> Differences(Field field, Field other) =>
        Enumerable.Range(0, Math.Min(field.Lead.Count, other.Lead.Count)).Where(place => !field.Lead[place].Overlaps(other.Lead[place]));

    /// <summary>A condition on the byte at a place from here. One that has yet to come could be any.</summary>
    public static string MayHave(DecoderWriter decoder, ByteSet allowed, int place)
    {
        string at = place == 0 ? decoder.At : $"{decoder.At} + {place}";
        IEnumerable<string> patterns = allowed.Ranges.Select(Pattern).Append($"{Known.Quick}.NotYet");
        return $"{Known.Quick}.Peek({decoder.Source}, {at}, {decoder.IsFinal}) is {string.Join(" or ", patterns)}";
    }

    private static string Pattern(ByteRange range) =>
        range.First == range.Last ? CSharp.HexByte(range.First) : $"(>= {CSharp.HexByte(range.First)} and <= {CSharp.HexByte(range.Last)})";
}
