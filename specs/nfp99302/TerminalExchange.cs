using System.Buffers;
using System.Text;
using Trame.Commands;
using Trame.Text;

namespace Trame.Specs.Nfp99302;

/// <summary>The master's side of a question in TERMINAL mode, which has no address, no blocks and no check.</summary>
internal sealed class TerminalExchange(byte[] question, bool isRepeatable, TimeProvider time, ChannelOptions options)
    : Exchange(time, options)
{
    private const byte DataBits = 0x7F;

    /// <summary>What a driver puts in the place of a character with wrong parity. Without its bit 7 it would pass for fill.</summary>
    private const byte Unreadable = 0xFF;

    /// <summary>How long a station that has said stop may take to go on.</summary>
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(30);

    private readonly TimeSpan _timeout = options.Timeout ?? MasterExchange.UsualTimeout;
    private readonly StringBuilder _answer = new();
    private string? _damage;
    private int _sendings;

    public override TimeSpan LateAnswerWindow => MasterExchange.WindowAfter(Result, repeats: _sendings - 1, _timeout);

    public override bool ObeysFlowControl => true;

    protected override string CurrentStep => "waiting for the answer";

    protected override bool MayHaveRun => _sendings > 0;

    public override void Start(IBufferWriter<byte> output)
    {
        output.Write(question);
        _answer.Clear();
        (_sendings, _damage) = (_sendings + 1, null);
        Deadline.Set(_timeout);
    }

    protected override bool TryTakeNext(IBufferWriter<byte> output)
    {
        // Parity is ignored in this mode (clause 8).
        byte received = Input.Span[0];
        ReadOnlySpan<byte> next = [(byte)(received & DataBits)];
        bool isFirst = _answer.Length == 0 && _damage is null;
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
            Report(new("9", "silence, or a reply of section 9", "\\"));
            Fail(ExchangeFailure.Rejected, "the station did not understand the question");
        }
        else if (FlowControl.TryDecode(next, out _).IsSuccess)
        {
            CountNoise(1);
            Deadline.Set(next[0] == (byte)TerminalKey.Stop && LongestStop > _timeout ? LongestStop : _timeout);
        }
        else if (TerminalText.TryDecode(next, out TerminalText text).IsSuccess)
        {
            Append(text.Text);
        }
        else
        {
            CountNoise(1);
            if (_damage is null && !IsFill(received))
            {
                string found = Notation.Format([received]);
                Report(new("8", "printable characters", found));
                _damage = $"it holds {found}";
            }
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
        bool isBetweenLines = _answer.Length == 0 || _answer[^1] is '\r' or '\n';
        return isBetweenLines && value != Unreadable && Nfp99302Protocol.Descriptor.Fill.Span.Contains((byte)(value & DataBits));
    }

    private void NoteIfCut()
    {
        if (_answer.Length > 0 && _damage is null)
        {
            Report(new("8", "an answer that ends with !", "one that stops without it"));
            _damage = "it stops without its !";
        }
    }

    private void Append(string text)
    {
        _answer.Append(text);
        if (_answer.Length == question.Length && _answer.Equals(new ByteString(question).ToText()))
        {
            Report(new("9", "the reply", "an echo of the question (on a line that echoes, give the endpoint echo=on)"));
            CountNoise(question.Length);
            _answer.Clear();
        }
        else if (_answer.Length > Options.MaxAnswerLength)
        {
            Fail(ExchangeFailure.BadAnswer, FormattableString.Invariant($"the answer goes on past {Options.MaxAnswerLength} bytes"));
        }
    }

    private void End(IBufferWriter<byte> output)
    {
        if (_damage is null)
        {
            Succeed(_answer.Length == 0 ? Reply.Done : Reply.Of(ByteString.FromText(_answer.ToString())));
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
            Fail(ExchangeFailure.NoAnswer, "the station said nothing, as it does when a question is unknown");
        }
        else
        {
            Fail(ExchangeFailure.BadAnswer, $"the answer is damaged: {_damage}");
        }
    }
}
