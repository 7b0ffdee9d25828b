using Trame.Links;

namespace Trame.Serial;

/// <summary>Reads a terminal that has PARMRK on: <c>FF 00 c</c> is a damaged character, and <c>FF FF</c> is a true <c>FF</c>.</summary>
internal sealed class MarkedInputDecoder(string linkName) : IInputDecoder
{
    private const byte Mark = 0xFF;

    private State _state;

    private enum State
    {
        Data,
        AfterMark,
        BeforeDamagedCharacter,
    }

    public ValueTask DecodeAsync(ReadOnlyMemory<byte> received, Inbox inbox)
    {
        ReadOnlySpan<byte> bytes = received.Span;
        while (!bytes.IsEmpty)
        {
            bytes = bytes[Step(bytes, inbox)..];
        }

        return ValueTask.CompletedTask;
    }

    /// <summary>Gives the number of bytes taken.</summary>
    private int Step(ReadOnlySpan<byte> bytes, Inbox inbox)
    {
        switch (_state, bytes[0])
        {
            case (State.Data, Mark):
                _state = State.AfterMark;
                return 1;
            case (State.Data, _):
                int mark = bytes.IndexOf(Mark);
                int length = mark < 0 ? bytes.Length : mark;
                inbox.Add(bytes[..length]);
                return length;
            case (State.AfterMark, Mark):
                inbox.Add([Mark]);
                _state = State.Data;
                return 1;
            case (State.AfterMark, 0):
                _state = State.BeforeDamagedCharacter;
                return 1;
            default:
                inbox.AddDamagedCharacter(linkName);
                _state = State.Data;
                return 1;
        }
    }
}
