namespace Trame.Links.Rfc2217;

/// <summary>Separates data from commands in a Telnet stream that is split anywhere, in constant memory.</summary>
internal sealed class TelnetDecoder(ITelnetHandler handler)
{
    // Only a server's signature is longer, and nothing reads that.
    private const int KeptContent = 16;

    private readonly byte[] _content = new byte[KeptContent];
    private int _contentLength;
    private State _state;
    private byte _verb;

    private enum State
    {
        Data,
        Command,
        Option,
        Content,
        CommandInContent,
    }

    public void Decode(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            if (_state == State.Data && bytes[0] != Telnet.Escape)
            {
                int escape = bytes.IndexOf(Telnet.Escape);
                int length = escape < 0 ? bytes.Length : escape;
                handler.OnData(bytes[..length]);
                bytes = bytes[length..];
            }
            else
            {
                _state = Step(bytes[0]);
                bytes = bytes[1..];
            }
        }
    }

    private State Step(byte value)
    {
        switch (_state, value)
        {
            case (State.Data, _):
                return State.Command;
            case (State.Option, _):
                handler.OnNegotiation(_verb, value);
                return State.Data;
            case (State.Content, Telnet.Escape):
                return State.CommandInContent;
            case (State.Content, _) or (State.CommandInContent, Telnet.Escape):
                Keep(value);
                return State.Content;
            case (State.CommandInContent, Telnet.EndSubnegotiation):
                handler.OnSubnegotiation(_content.AsSpan(0, _contentLength));
                return State.Data;
            default:
                // Any other command also ends a subnegotiation that was left open.
                return StartCommand(value);
        }
    }

    private State StartCommand(byte command)
    {
        switch (command)
        {
            case Telnet.Escape:
                handler.OnData([Telnet.Escape]);
                return State.Data;
            case Telnet.Will or Telnet.Wont or Telnet.Do or Telnet.Dont:
                _verb = command;
                return State.Option;
            case Telnet.BeginSubnegotiation:
                _contentLength = 0;
                return State.Content;
            default:
                // NOP, "go ahead" and their like mean nothing to a serial line.
                return State.Data;
        }
    }

    private void Keep(byte value)
    {
        if (_contentLength < KeptContent)
        {
            _content[_contentLength++] = value;
        }
    }
}
