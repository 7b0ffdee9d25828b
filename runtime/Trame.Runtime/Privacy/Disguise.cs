using System.Text;
using Trame.Codecs;
using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>
/// A way in which a secret can be written. Its suffix follows the secret's name in a placeholder, as in <c>{pin in hex}</c>.
/// </summary>
internal sealed record Disguise(string Suffix, Func<string, string> Write)
{
    /// <summary>No two maps of bytes give the same for both of these.</summary>
    private const string TellingBytes = "\u0000\u007F";

    public static IReadOnlyList<Disguise> In(ProtocolDescriptor protocol)
    {
        List<WireTraits> traits = [.. protocol.Types.Select(type => type.Traits)];
        IEnumerable<ByteString> stuffings = traits.SelectMany(each => each.Escapes).Distinct();
        IEnumerable<Transcoder> maps = traits.SelectMany(each => each.Rewritings).Where(rewriting => rewriting.IsLocal);
        return
        [
            new("", secret => secret),
            new(" in hex", secret => Convert.ToHexString(BytesOf(secret).Span)),
            new(" in lower hex", secret => Convert.ToHexString(BytesOf(secret).Span).ToLowerInvariant()),
            .. Numbered(" escaped", stuffings.Select(triples => Transcoder.Escaping(triples.Span))),
            .. Numbered(" encoded", maps.DistinctBy(map => Transcode(TellingBytes, map))),
            .. traits.SelectMany(each => each.CodePages).Distinct().Select(InCodePage),
            new(" named", secret => BytesOf(secret).ToString()),
            new(" as a number", WithoutLeadingZeros),
        ];
    }

    private static ByteString BytesOf(string secret) => Encoding.Latin1.GetBytes(secret);

    /// <summary>What is left of a short one would be found in every text.</summary>
    private static string WithoutLeadingZeros(string secret)
    {
        const int ShortestNumber = 4;
        string number = secret.TrimStart('0');
        return number.Length >= ShortestNumber && number.All(char.IsAsciiDigit) ? number : secret;
    }

    private static IEnumerable<Disguise> Numbered(string suffix, IEnumerable<Transcoder> transcoders) =>
        transcoders.Select(
            (transcoder, index) =>
                new Disguise(index == 0 ? suffix : FormattableString.Invariant($"{suffix} {index + 1}"), secret =>
                    Transcode(secret, transcoder)
                )
        );

    private static Disguise InCodePage(int codePage)
    {
        var charset = new Charset(codePage);
        return new Disguise(FormattableString.Invariant($" in code page {codePage}"), secret => charset.ToBytes(secret).ToText());
    }

    private static string Transcode(string secret, Transcoder transcoder)
    {
        ByteString plain = BytesOf(secret);
        byte[] wire = new byte[transcoder.Measure(plain.Span)];
        transcoder.Write(wire, at: 0, plain.Span);
        return new ByteString(wire).ToText();
    }
}
