using System.Buffers;
using System.Text;
using Trame.Commands;

namespace Trame.Specs.Nfp99302;

/// <summary>The master's side of a question in TERMINAL mode, which has no address, no blocks and no check.</summary>
internal sealed class TerminalExchange(byte[] question, bool isRepeatable, TimeProvider time, ChannelOptions options) : Exchange(time, options)
{
    private const byte DataBits = 0x7F;

    private readonly TimeSpan _timeout = options.Timeout ?? MasterExchange.UsualTimeout;
    private readonly StringBuilder _answer = new();
    private string? _damage;
    private int _sendings;

    public override TimeSpan LateAnswerWindow => Result is not null && _sendings == 1 ? TimeSpan.Zero : _timeout;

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
        ReadOnlySpan<byte> next = [(byte)(Input.Span[0] & DataBits)];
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
        else if (TerminalText.TryDecode(next, out TerminalText text) is var result && result.IsSuccess)
        {
            Append(text.Text);
        }
        else
        {
            CountNoise(1);
            if (_damage is null && !Nfp99302Protocol.Descriptor.Fill.Span.Contains(next[0]))
            {
                Report(new("8", "printable characters", result.Found));
                _damage = $"it holds {result.Found}";
            }
        }

        return true;
    }

    protected override void OnTimeout(IBufferWriter<byte> output)
    {
        if (_answer.Length > 0 && _damage is null)
        {
            Report(new("8", "an answer that ends with !", "one that stops without it"));
            _damage = "it stops without its !";
        }

        Retry(output);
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
