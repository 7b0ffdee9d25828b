using System.Buffers;
using System.Text;
using Trame.Commands;
using Trame.Faults;

namespace Trame.Specs.Nfp99302;

/// <summary>The master's side of a question in TERMINAL mode, which has no address, no blocks and no check.</summary>
internal sealed class TerminalExchange(byte[] question, bool isRepeatable, TimeProvider time, ChannelOptions options)
    : Exchange(time, options)
{
    /// <summary>What a driver puts in the place of a character with wrong parity. Without its bit 7 it would pass for fill.</summary>
    private const byte Unreadable = 0xFF;

    /// <summary>How long a station that has said stop may take to go on.</summary>
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(30);

    private readonly TimeSpan _timeout = options.Timeout ?? MasterExchange.UsualTimeout;
    private readonly StringBuilder _answer = new();
    private Phrase? _damage;
    private int _sendings;

    /// <summary>Whether more has come than the separator that may start any reply.</summary>
    private bool _hasText;

    public override TimeSpan LateAnswerWindow => MasterExchange.WindowAfter(Result, repeats: _sendings - 1, _timeout);

    public override bool ObeysFlowControl => true;

    protected override string CurrentStep => CurrentStepPhrase.ToString();

    protected override Phrase CurrentStepPhrase => Nfp99302Faults.AwaitingAnswer;

    protected override bool MayHaveRun => _sendings > 0;

    public override void Start(IBufferWriter<byte> output)
    {
        output.Write(question);
        ClearAnswer();
        _damage = null;
        _sendings++;
        Deadline.Set(_timeout);
    }

    protected override bool TryTakeNext(IBufferWriter<byte> output)
    {
        // Parity is ignored in this mode (clause 8).
        byte received = Input.Span[0];
        ReadOnlySpan<byte> next = [Framing.WithoutParity(received)];
        bool isFirst = !_hasText && _damage is null;
        Input.Skip(1);
        Deadline.Set(_timeout);
        if (TerminalAck.TryDecode(next, out _).IsSuccess)
        {
            End(output);
        }
        else if (isFirst && TerminalNak.TryDecode(next, out _).IsSuccess)
        {
            Succeed(Reply.Refused);
        }
        else if (isFirst && NotUnderstood.TryDecode(next, out _).IsSuccess)
        {
            Report(Deviation.Of(Nfp99302Faults.VendorReply.With(new ByteString(next)).Under("9")));
            Fail(ExchangeFailure.Rejected, Nfp99302Faults.NotUnderstood.With());
        }
        else if (FlowControl.TryDecode(next, out _).IsSuccess)
        {
            CountNoise(1);
            bool saysStop = next[0] == (byte)TerminalKey.Stop;
            Deadline.Set(saysStop && LongestStop > _timeout ? LongestStop : _timeout);
        }
        else if (TerminalText.TryDecode(next, out TerminalText text).IsSuccess)
        {
            Append(text.Text);
        }
        else
        {
            NoteUnprintable(received);
        }

        return true;
    }

    protected override void OnEndOfDatagram(IBufferWriter<byte> output) => NoteIfCut();

    protected override void OnTimeout(IBufferWriter<byte> output)
    {
        NoteIfCut();
        Retry(output);
    }

    /// <summary>Fill stands before an answer or between its lines. Anywhere else it has taken the place of a character.</summary>
    private bool IsFill(byte value)
    {
        bool isBetweenLines = !_hasText || _answer[^1] is '\r' or '\n';
        return isBetweenLines && value != Unreadable && Framing.IsFill(Framing.WithoutParity(value));
    }

    private void NoteUnprintable(byte value)
    {
        CountNoise(1);
        if (_damage is null && !IsFill(value))
        {
            var found = new ByteString([value]);
            Report(Deviation.Of(Nfp99302Faults.Unprintable.With(found).Under("8")));
            _damage = Nfp99302Faults.HoldsUnprintable.With(found);
        }
    }

    private void NoteIfCut()
    {
        if (_answer.Length > 0 && _damage is null)
        {
            Report(Deviation.Of(Nfp99302Faults.NoEndMark.With().Under("8")));
            _damage = Nfp99302Faults.LacksEndMark;
        }
    }

    private void Append(string text)
    {
        _answer.Append(text);
        _hasText |= !text.All(AnswerText.IsSeparator);
        bool isEcho = _answer.Length == question.Length && _answer.Equals(new ByteString(question).ToText());
        if (isEcho)
        {
            Report(Deviation.Of(Nfp99302Faults.TerminalEcho.With().Under("9")));
            CountNoise(question.Length);
            ClearAnswer();
        }
        else if (_answer.Length > Options.MaxAnswerLength)
        {
            Fail(ExchangeFailure.BadAnswer, Nfp99302Faults.EndlessText.With(Options.MaxAnswerLength));
        }
    }

    private void ClearAnswer()
    {
        _answer.Clear();
        _hasText = false;
    }

    private void End(IBufferWriter<byte> output)
    {
        if (_damage is null)
        {
            Succeed(_hasText ? Reply.Of(ByteString.FromText(AnswerText.Of(_answer.ToString()))) : Reply.Done);
        }
        else
        {
            Retry(output);
        }
    }

    private void Retry(IBufferWriter<byte> output)
    {
        if (isRepeatable && _sendings <= Options.Retries)
        {
            Start(output);
        }
        else if (_damage is null)
        {
            Fail(ExchangeFailure.NoAnswer, Nfp99302Faults.SilenceToTerminal.With());
        }
        else
        {
            Fail(ExchangeFailure.BadAnswer, Nfp99302Faults.DamagedAnswer.With(_damage));
        }
    }
}
