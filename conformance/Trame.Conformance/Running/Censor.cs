using Trame.Commands;
using Trame.Descriptors;
using Trame.Privacy;

namespace Trame.Conformance.Running;

/// <summary>Passes all that a suite's run shows or stores through the gate for secrets.</summary>
internal sealed class Censor
{
    private readonly ProtocolDescriptor _protocol;
    private readonly Redactor _redactor;

    public Censor(ConformanceSuite suite)
    {
        _protocol = suite.Descriptor;
        Secrets = new(suite.Settings);
        _redactor = new(suite.Protocol, Secrets);
        LearnExamples(suite.Protocol);
    }

    public Secrets Secrets { get; }

    private bool DeviceSendsSecrets => !_protocol.HasCustomProcedure && DeviceOutput.Of(_protocol).HoldsSecret;

    /// <summary>Learns the secrets that went over the line, before any text that may quote them is masked.</summary>
    public void Learn(IEnumerable<Tapped> log)
    {
        if (_protocol is { HasCustomProcedure: false, HoldsSecret: true })
        {
            _redactor.Learn([.. log.Select(entry => entry.ToPassage())]);
        }
    }

    /// <summary>Learns from what a case expects: the secrets that it names, and the bytes that it spells out.</summary>
    public void Learn(IEnumerable<Pattern> patterns)
    {
        if (!DeviceSendsSecrets)
        {
            return;
        }

        _redactor.Expected.UnionWith(
            patterns.OfType<TextPattern>().Select(exact => ByteString.FromText(exact.Text)).Where(IsWholeAndPlain)
        );
        Secrets.Learn(
            from pattern in patterns.OfType<MessagePattern>()
            from field in pattern.Fields
            where field.Value is string && pattern.Type.Fields[pattern.Type.IndexOf(field.Name)].IsSecret
            select (string)field.Value!
        );
    }

    public string Mask(string text) => Secrets.Mask(text);

    public Failure? Mask(Failure? failure) =>
        failure is null
            ? null
            : new(
                Text.VisibleText.Of(failure.Clause),
                failure.Source is { } line ? new(Text.VisibleText.Of(line.File), line.Line, Mask(line.Text)) : null,
                Mask(failure.Expected),
                Mask(failure.Actual)
            );

    /// <summary>Why bytes from the device are no frame, fit to show.</summary>
    public DecodeResult Mask(DecodeResult damage) => DeviceSendsSecrets ? damage.Concealed() : damage;

    /// <summary>Bytes from the device between quotes, fit to show.</summary>
    public string Excerpt(ByteString received) =>
        DeviceSendsSecrets && !_redactor.CanRead(received)
            ? "bytes that are withheld, since they may hold a secret"
            : Secrets.Excerpt(received.ToText());

    public IReadOnlyList<DialogueLine> Render(IReadOnlyList<Tapped> log)
    {
        IReadOnlyList<string> texts = _redactor.Render([.. log.Select(entry => entry.ToPassage())]);
        return [.. log.Zip(texts, (entry, text) => new DialogueLine(entry.Direction, entry.Time, text))];
    }

    private bool IsWholeAndPlain(ByteString expected) => expected.Length > 0 && !NearMiss.OfAny(_protocol.Types, expected.Span);

    /// <summary>Examples are often taken from a real device, and the derived cases quote their bytes.</summary>
    private void LearnExamples(Protocol protocol)
    {
        if (_protocol is { HasCustomProcedure: true } or { HoldsSecret: false })
        {
            return;
        }

        foreach (MessageValue example in _protocol.Examples.SelectMany(Derived.Samples.ValuesOf))
        {
            Secrets.Learn(example);
            Secrets.Learn(FrameContent.Of(_protocol, example) is { } content ? protocol.SecretsIn(content) : []);
        }
    }
}
