using Trame.Descriptors;
using Trame.Faults;
using Trame.Framing;

namespace Trame.Commands;

/// <summary>Tells the reply to one command from all else that a device sends.</summary>
internal sealed class ReplySorter
{
    private readonly CommandDescriptor? _command;
    private readonly DeviceOutput _output;
    private readonly Carriage _carriage;
    private readonly TypeDescriptor? _carrier;
    private readonly IReadOnlyList<TypeDescriptor> _answers;
    private readonly IReadOnlyList<ByteString> _outcomes;
    private readonly Form? _echo;

    /// <param name="settings">The protocol, and the device's address.</param>
    /// <param name="command">The command. An unknown one can have the reply of any.</param>
    /// <param name="sent">The request as it goes on the line, which a two-wire line sends back.</param>
    public ReplySorter(Settings settings, CommandDescriptor? command, ByteString sent = default)
    {
        _command = command;
        _output = DeviceOutput.Of(settings.Protocol);
        _carriage = new Carriage(settings.Protocol.AnswerCarrier, settings);
        _carrier = settings.Protocol.AnswerCarrier?.Frame;
        _answers = command is null ? _output.Answers : AnswersOf(command);
        _outcomes = command is null ? _output.Outcomes : [.. command.Outcomes];
        _echo = sent.Length > 0 ? Form.Of(sent) : null;

        List<Form> awaited = _carrier is null ? [.. _answers.Select(Form.Of), .. _outcomes.Select(Form.Of)] : [Form.Of(_carrier)];
        List<Form> likely = [.. awaited, .. _output.Unasked.Where(type => type.IsFrame).Select(Form.Of)];
        IEnumerable<Form> stray = _output.Forms.Except(likely).Where(IsSafeToPassOver);
        Vocabulary = new Vocabulary(likely, [.. stray.Append(_echo).OfType<Form>()]);
    }

    public Vocabulary Vocabulary { get; }

    public Utterance Sort(Piece piece)
    {
        if (piece.IsDamage)
        {
            return new Utterance.Damaged(piece.Damage);
        }

        if (AsCarrier(piece) is { } packet)
        {
            return _carriage.ContentFor(packet) is { } content ? SortCarried(content, piece) : new Utterance.Foreign();
        }

        if (Recognize(piece.Bytes, canBeReply: _carrier is null) is { } known)
        {
            return known;
        }

        if (IsEcho(piece))
        {
            return new Utterance.Echo();
        }

        TypeDescriptor? frame = piece.Sightings[0].Form.Frame;
        return new Utterance.OtherAnswer(frame is null ? RuntimePhrases.OtherOutcome : Phrase.Verbatim(frame.Name));
    }

    private static TypeDescriptor[] AnswersOf(CommandDescriptor command) => command.Answer is { } answer ? [answer] : [];

    /// <summary>Another command's "1" or "OK" could be the start of a bad line, whose tail would then pass for a frame.</summary>
    private static bool IsSafeToPassOver(Form form) => form.Frame is not null || form.Bytes.Span is [.., < (byte)' '];

    private bool IsEcho(Piece piece) => piece.Bytes == _echo?.Bytes;

    private MessageValue? AsCarrier(Piece piece) =>
        _carrier is null ? null : piece.Sightings.FirstOrDefault(sighting => sighting.Form.Frame == _carrier)?.Value;

    private Utterance SortCarried(ByteString content, Piece piece)
    {
        if (Recognize(content, canBeReply: true) is { } known)
        {
            return known;
        }

        if (IsEcho(piece))
        {
            return new Utterance.Echo();
        }

        bool takesAnything = _command is null or { IsLenient: true };
        return takesAnything ? new Utterance.Awaited(content, IsGuess: true) : new Utterance.Misfit(content);
    }

    private Utterance? Recognize(ByteString content, bool canBeReply)
    {
        if (canBeReply && _outcomes.Contains(content))
        {
            return new Utterance.Awaited(content);
        }

        IEnumerable<TypeDescriptor> types = canBeReply ? _answers.Concat(_output.Unasked) : _output.Unasked;
        if (Strictness.Best(types, content) is not { } type)
        {
            return null;
        }

        return _answers.Contains(type) ? new Utterance.Awaited(content) : new Utterance.Unasked(content, type);
    }
}
