using Trame.Codecs;
using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>
/// A way in which a secret can be written. Its suffix follows the secret's name in a placeholder, as in <c>{pin in hex}</c>.
/// </summary>
internal sealed record Disguise(string Suffix, Func<ByteString, string> Write)
{
    public static IReadOnlyList<Disguise> In(ProtocolDescriptor protocol)
    {
        IEnumerable<ByteString> stuffings = protocol.Types.SelectMany(type => type.Traits.Escapes).Distinct();
        return
        [
            new("", secret => secret.ToText()),
            new(" in hex", secret => Convert.ToHexString(secret.Span)),
            new(" in lower hex", secret => Convert.ToHexString(secret.Span).ToLowerInvariant()),
            .. stuffings.Select(Stuffed),
            new(" named", secret => secret.ToString()),
            new(" as a number", WithoutLeadingZeros),
        ];
    }

    /// <summary>What is left of a short one would be found in every text.</summary>
    private static string WithoutLeadingZeros(ByteString secret)
    {
        const int ShortestNumber = 4;
        string number = secret.ToText().TrimStart('0');
        return number.Length >= ShortestNumber && number.All(char.IsAsciiDigit) ? number : secret.ToText();
    }

    private static Disguise Stuffed(ByteString triples, int index)
    {
        Transcoder transcoder = Transcoder.Escaping(triples.Span);
        string suffix = index == 0 ? " escaped" : FormattableString.Invariant($" escaped {index + 1}");
        return new Disguise(suffix, secret => Transcode(secret, transcoder));
    }

    private static string Transcode(ByteString secret, Transcoder transcoder)
    {
        byte[] wire = new byte[transcoder.Measure(secret.Span)];
        transcoder.Write(wire, at: 0, secret.Span);
        return new ByteString(wire).ToText();
    }
}
