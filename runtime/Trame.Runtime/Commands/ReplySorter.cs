using Trame.Descriptors;
using Trame.Faults;
using Trame.Framing;

namespace Trame.Commands;

/// <summary>Tells the reply to one command from all else that a device sends.</summary>
internal sealed class ReplySorter
{
    private readonly Question? _question;
    private readonly DeviceOutput _output;
    private readonly Carriage _carriage;
    private readonly TypeDescriptor? _carrier;
    private readonly IReadOnlyList<TypeDescriptor> _answers = [];
    private readonly IReadOnlyList<ByteString> _outcomes = [];
    private readonly Form? _echo;
    private readonly bool _mayEcho;

    /// <param name="settings">The protocol, and the device's address.</param>
    /// <param name="question">What was asked, or null when nothing is awaited.</param>
    public ReplySorter(Settings settings, Question? question)
    {
        _question = question;
        _output = DeviceOutput.Of(settings.Protocol);
        _carriage = new Carriage(settings.Protocol.AnswerCarrier, settings);
        _carrier = settings.Protocol.AnswerCarrier?.Frame;
        _mayEcho = settings.Protocol.MayEcho;
        if (question is not null)
        {
            _answers = [.. question.Command?.AnswerTypes ?? _output.Answers];
            _outcomes = [.. question.Command?.Outcomes ?? _output.Outcomes];
            _echo = question.Frame.Length > 0 ? Form.Of(question.Frame) : null;
        }

        List<Form> awaited = _carrier is null ? [.. _answers.Select(Form.Of), .. _outcomes.Select(Form.Of)] : [Form.Of(_carrier)];
        List<Form> likely = [.. awaited, .. _output.Unasked.Where(type => type.IsFrame).Select(Form.Of).Except(awaited)];
        List<Form> stray = [.. _output.Forms.Except(likely).Where(IsSafeToPassOver)];
        if (_echo is not null)
        {
            (_mayEcho ? likely : stray).Add(_echo);
        }

        Vocabulary = new Vocabulary(likely, stray);
    }

    public Vocabulary Vocabulary { get; }

    public Utterance Sort(Piece piece)
    {
        if (piece.IsDamage)
        {
            return new Utterance.Damaged(piece.Damage);
        }

        // An answer of free text would read the echo too.
        if (_mayEcho && IsEcho(piece))
        {
            return new Utterance.Echo();
        }

        if (AsCarrier(piece) is { } packet)
        {
            return _carriage.ContentFor(packet) is { } content ? SortCarried(content, packet, IsEcho(piece)) : new Utterance.Foreign();
        }

        if (Recognize(piece.Bytes, canBeReply: _carrier is null) is { } known)
        {
            return Verify(known, packet: null);
        }

        if (IsEcho(piece))
        {
            return new Utterance.Echo();
        }

        TypeDescriptor? frame = piece.Sightings[0].Form.Frame;
        return new Utterance.OtherAnswer(frame is null ? RuntimePhrases.OtherOutcome : Phrase.Verbatim(frame.Name));
    }

    /// <summary>Sorts a message that was put together from blocks, of which this was the last.</summary>
    public Utterance Sort(ByteString content, MessageValue block) =>
        _carriage.ContentFor(block) is null ? new Utterance.Foreign() : SortCarried(content, block, isEcho: false);

    /// <summary>Another command's "1" or "OK" could be the start of a bad line, whose tail would then pass for a frame.</summary>
    private static bool IsSafeToPassOver(Form form) => form.Frame is not null || form.Bytes.Span is [.., < (byte)' '];

    private bool IsEcho(Piece piece) => piece.Bytes == _echo?.Bytes;

    private MessageValue? AsCarrier(Piece piece) =>
        _carrier is null ? null : piece.Sightings.FirstOrDefault(sighting => sighting.Form.Frame == _carrier)?.Value;

    private Utterance SortCarried(ByteString content, MessageValue packet, bool isEcho)
    {
        if (Recognize(content, canBeReply: true) is { } known)
        {
            return Verify(known, packet);
        }

        if (isEcho)
        {
            return new Utterance.Echo();
        }

        bool takesAnything = _question is { Command: null or { IsLenient: true } };
        return Verify(takesAnything ? new Utterance.Awaited(content, IsGuess: true) : new Utterance.Misfit(content), packet);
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

    /// <summary>What looks like the reply is one only with the request's number, and if it keeps its command's rules.</summary>
    private Utterance Verify(Utterance utterance, MessageValue? packet)
    {
        if (_question is null || utterance is Utterance.Unasked)
        {
            return utterance;
        }

        ByteString? content = (utterance as Utterance.Awaited)?.Content;
        if (_question.Number is { } asked && NumberIn(packet, content) is { } echoed && echoed != asked)
        {
            return new Utterance.Stale(echoed);
        }

        Fault? misfit = content is null ? null : _question.Command?.Misfit(_question.Content, content.Value);
        return misfit is null ? utterance : new Utterance.Unfit(misfit);
    }

    private decimal? NumberIn(MessageValue? packet, ByteString? content) =>
        _carrier?.Sequence?.In(packet) ?? (content is { } bytes ? SequenceField.Read(Strictness.Best(_answers, bytes), bytes) : null);
}
