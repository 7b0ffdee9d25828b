using System.Buffers;
using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>One exchange of the default procedure.</summary>
internal sealed class FrameExchange(ByteString request, CommandDescriptor? command, Settings settings, TimeProvider time, ChannelOptions options) : Exchange(time, options)
{
    private static readonly TimeSpan UsualTimeout = TimeSpan.FromSeconds(2);

    private readonly byte[] _frame = new Carriage(settings.Protocol.RequestCarrier, settings).Wrap(request);
    private readonly Carriage _answers = new(settings.Protocol.AnswerCarrier, settings);
    private readonly TimeSpan _timeout = options.Timeout ?? UsualTimeout;
    private DecodeResult? _damage;
    private int _sendings;

    public override TimeSpan LateAnswerWindow => Result is not null && _sendings == 1 ? TimeSpan.Zero : _timeout;

    protected override string CurrentStep => _sendings == 0 ? "sending the request" : "waiting for the answer";

    protected override bool MayHaveRun => _sendings > 0;

    /// <summary>Without a carrier, "done" and "refused" are bare bytes on the line.</summary>
    private IEnumerable<ByteString> BareOutcomes => settings.Protocol.AnswerCarrier is null ? [.. command?.Done ?? [], .. command?.Refused ?? []] : [];

    private IEnumerable<TypeDescriptor> BareAnswers => command is null
        ? settings.Protocol.Types.Where(type => type.IsFrame && type.From != Sender.Host)
        : command.Answer is { } answer ? [answer] : [];

    public override void Start(IBufferWriter<byte> output)
    {
        output.Write(_frame);
        (_sendings, _damage) = (_sendings + 1, null);
        Deadline.Set(Options.TimeoutFor(command, UsualTimeout));
        if (command?.IsOneWay ?? settings.Protocol.Commands.Count == 0)
        {
            Succeed(Reply.None);
        }
    }

    protected override bool TryTakeNext(IBufferWriter<byte> output)
    {
        DecodeResult result = _answers.Unwrap(Input.Span, BareAnswers, out ByteString? content);
        if (content is { } answer)
        {
            return Take(answer, result.Consumed);
        }

        bool isCut = result.Status == DecodeStatus.NeedMoreData;
        foreach (ByteString outcome in BareOutcomes.OrderByDescending(spelling => spelling.Length))
        {
            // Once something is damaged, a byte of it could pass for a short "done".
            if (!isCut && _damage is null && Input.Span.StartsWith(outcome.Span))
            {
                return Take(outcome, outcome.Length);
            }

            isCut |= _damage is null && outcome.Span.StartsWith(Input.Span);
        }

        if (isCut)
        {
            Deadline.Set(_timeout);
            return false;
        }

        if (result.IsSuccess)
        {
            Report(new(null, "an answer from the device that was asked", "one from another"));
        }
        else if (_damage is null && !settings.Protocol.Fill.Span.Contains(Input.Span[0]))
        {
            _damage = result;
            Report(Deviation.Of(result));
        }

        Discard(Math.Max(result.Consumed, 1));
        return true;
    }

    protected override void OnTimeout(IBufferWriter<byte> output)
    {
        if (!Input.IsEmpty)
        {
            // A false start may hide a whole answer behind it.
            DecodeResult cut = _answers.Unwrap(Input.Span, BareAnswers, out _);
            if (_damage is null)
            {
                _damage = cut;
                Report(Deviation.Of(cut));
            }

            while (!IsOver && !Input.IsEmpty)
            {
                Discard(1);
                Receive([], output);
            }
        }

        if (IsOver)
        {
            return;
        }

        if (command?.Effect == Effect.Read && _sendings <= Options.Retries)
        {
            Start(output);
        }
        else if (_damage is { } damage)
        {
            Fail(ExchangeFailure.BadAnswer, $"the answer is damaged {damage}");
        }
        else
        {
            Fail(ExchangeFailure.NoAnswer, "the device said nothing");
        }
    }

    private bool Take(ByteString answer, int length)
    {
        Input.Skip(length);
        Succeed(Reply.Of(answer));
        return true;
    }
}
