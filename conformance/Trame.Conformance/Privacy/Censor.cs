using Trame.Commands;
using Trame.Conformance.Sampling;
using Trame.Conformance.Steps;
using Trame.Conformance.Tap;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Privacy;
using Trame.Text;

namespace Trame.Conformance.Privacy;

/// <summary>Passes all that a suite's run shows or stores through the gate for secrets.</summary>
internal sealed class Censor
{
    private const int MostHexQuoted = 24;

    private readonly ProtocolDescriptor _protocol;
    private readonly Sender _underTest;
    private readonly Redactor _redactor;

    /// <param name="spec">The protocol, and the settings that give the first secrets.</param>
    /// <param name="underTest">The side whose bytes the kit receives.</param>
    public Censor(ConfiguredProtocol spec, Sender underTest)
    {
        _protocol = spec.Descriptor;
        _underTest = underTest;
        Secrets = new Secrets(spec.Settings);
        _redactor = new Redactor(spec.Protocol, Secrets);
        LearnExamples(spec.Protocol);
    }

    public Secrets Secrets { get; }

    /// <summary>
    /// Under a procedure in C#, the spec's frames do not say where secrets stand, and whole answers are withheld instead.
    /// </summary>
    private bool FramesHoldSecrets => _protocol is { HasCustomProcedure: false, HoldsSecret: true };

    private bool MayReceiveSecrets =>
        _underTest == Sender.Device ? !_protocol.HasCustomProcedure && DeviceOutput.Of(_protocol).HoldsSecret : FramesHoldSecrets;

    /// <summary>A deviation with what was expected, and nothing of what was found, for an answer that is withheld.</summary>
    public static Fault WithoutFound(Fault deviation)
    {
        // Both halves of a fault share its arguments, so those that the first half has no hole for must go too.
        Phrase expected = deviation.Expected ?? Phrase.Verbatim("");
        object?[] kept = [.. expected.Arguments.Select((argument, index) => HasHole(expected, index) ? argument : null)];
        return Reasons.WithheldDeviation.With(expected.With(kept), deviation.Code.Id) with { Place = deviation.Place };
    }

    /// <summary>Learns the secrets that went over the line, before any text that may quote them is masked.</summary>
    public void Learn(IEnumerable<LogEntry> log)
    {
        if (FramesHoldSecrets)
        {
            _redactor.Learn(PassagesOf(log));
        }
    }

    /// <summary>Learns from what a case expects: the secrets that it names, and the bytes that it spells out.</summary>
    public void Learn(IEnumerable<Pattern> patterns)
    {
        if (!MayReceiveSecrets)
        {
            return;
        }

        IEnumerable<ByteString> spelledOut = patterns.OfType<TextPattern>().Select(exact => exact.Bytes);
        _redactor.Expected.UnionWith(spelledOut.Where(IsWholeAndPlain));
        Secrets.Learn(patterns.OfType<MessagePattern>().SelectMany(SecretsNamedBy));
    }

    public string Mask(string text) => Secrets.Mask(text);

    /// <summary>A fault with no secret in any argument or in its place, so that no sentence made of it has one, in any language.</summary>
    public Fault Mask(Fault fault)
    {
        Fault masked = (_protocol.IsBinary ? fault.InHex() : fault).MapArguments(MaskArgument);
        FaultPlace place = masked.Place;
        return masked with
        {
            Place = place with
            {
                Clause = place.Clause is null ? null : VisibleText.Of(place.Clause),
                Field = place.Field is null ? null : Secrets.Hide(place.Field),
                Source = place.Source is null ? null : Mask(place.Source),
            },
        };
    }

    public IReadOnlyList<Fault> Mask(IEnumerable<Fault> faults) => [.. faults.Select(Mask)];

    /// <summary>Why received bytes are no frame, without a word of those bytes if they may be a secret that is not known yet.</summary>
    public DecodeResult Conceal(DecodeResult damage) => MayReceiveSecrets ? damage.Concealed() : damage;

    /// <summary>Received bytes between quotes, fit to show.</summary>
    public Phrase Excerpt(ByteString received) =>
        MayReceiveSecrets && !_redactor.CanRead(received) ? Phrases.WithheldBytes : Quote(received);

    /// <summary>Bytes whose secrets are all known between quotes, fit to show.</summary>
    public Phrase Quote(ByteString bytes)
    {
        if (!_protocol.IsBinary || bytes.Length == 0)
        {
            return Phrase.Verbatim(Secrets.Excerpt(bytes.ToText()));
        }
        ReadOnlySpan<byte> masked = ByteString.FromText(Secrets.Hide(bytes.ToText())).Span;
        string more = masked.Length > MostHexQuoted ? "..." : "";
        return Phrase.Verbatim(Notation.InHex(masked[..Math.Min(masked.Length, MostHexQuoted)], prefix: "0x") + more);
    }

    public IReadOnlyList<DialogueLine> Render(IReadOnlyList<LogEntry> log)
    {
        IReadOnlyList<string> texts = _redactor.Render(PassagesOf(log));
        return [.. log.Zip(texts, (entry, text) => new DialogueLine(entry.Direction, entry.Time, text))];
    }

    private static bool HasHole(Phrase phrase, int index) =>
        phrase.Template.Contains(FormattableString.Invariant($"{{{index}"), StringComparison.Ordinal);

    private static IEnumerable<string> SecretsNamedBy(MessagePattern pattern) =>
        pattern.Fields.Where(field => pattern.FieldNamed(field.Name).IsSecret).Select(field => field.Value).OfType<string>();

    private List<Passage> PassagesOf(IEnumerable<LogEntry> log) => [.. log.Select(entry => entry.ToPassage(_underTest))];

    private object? MaskArgument(object? argument) =>
        argument switch
        {
            null => null,
            string text => Secrets.Hide(text),
            ByteString bytes => ByteString.FromText(Secrets.Hide(bytes.ToText())),
            SpecLine line => Mask(line),
            Prose prose => MaskProse(prose),
            _ => MaskValue(argument),
        };

    /// <summary>A secret may stand in the template, or across two holes. Only the whole English can be masked then.</summary>
    private object MaskProse(Prose prose)
    {
        string hidden = Secrets.Hide(prose.Text);
        Phrase words = prose.Words.MapArguments(MaskArgument);
        return words.ToString() == hidden ? new Prose(hidden, words) : hidden;
    }

    /// <summary>A number or a date stays what it is, unless it reads as a secret, as a PIN would.</summary>
    private object MaskValue(object value)
    {
        string shown = RuntimePhrases.Verbatim.With(value).ToString();
        string hidden = Secrets.Hide(shown);
        return hidden == shown ? value : hidden;
    }

    private SpecLine Mask(SpecLine line) => new(VisibleText.Of(line.File), line.Line, Mask(line.Text));

    private bool IsWholeAndPlain(ByteString expected) => expected.Length > 0 && !NearMiss.OfAny(_protocol.Types, expected.Span);

    /// <summary>Examples are often taken from a real device, and the derived cases quote their bytes.</summary>
    private void LearnExamples(Protocol protocol)
    {
        if (!FramesHoldSecrets)
        {
            return;
        }

        foreach (MessageValue example in _protocol.Examples.SelectMany(Samples.ValuesOf))
        {
            Secrets.Learn(example);
            if (FrameContent.Of(_protocol, example) is { } content)
            {
                Secrets.Learn(protocol.SecretsIn(content));
            }
        }
    }
}
