namespace Trame.Links.Rfc2217;

/// <summary>The client's side of RFC 2217, without I/O: it negotiates, sets the port, and puts the port's data in an inbox.</summary>
internal sealed class ComPortClient(PortSettings settings, Inbox inbox, string name) : ITelnetHandler
{
    private const int ServerOffset = 100;

    // The bits of a line state: a parity error, and a framing error.
    private const byte DamagedCharacter = 4 | 8;

    // What we have asked for or agreed to. Telnet answers only a change, or two sides would answer each other for ever.
    private readonly HashSet<(byte Verb, byte Option)> _said = [];
    private readonly List<PortRequest> _unconfirmed = [.. PortRequest.For(settings)];
    private readonly List<byte> _output = [];
    private bool _hasComPort;
    private TaskCompletionSource? _suspension;
    private volatile Change? _change;

    /// <summary>Whether the server has confirmed every setting.</summary>
    public bool IsReady => _unconfirmed.Count == 0;

    /// <summary>Ends when we may send: at once, unless the server has asked us to stop for now.</summary>
    public Task Resumption => Volatile.Read(ref _suspension)?.Task ?? Task.CompletedTask;

    /// <summary>Why the server cannot be used, once it has said so.</summary>
    public string? Refusal { get; private set; }

    /// <summary>What it means if the server says no more than it has.</summary>
    public string Unanswered =>
        _hasComPort && _unconfirmed is [var next, ..]
            ? $"the port server does not confirm {next.Name}"
            : "the other end does not speak RFC 2217; for a gateway that passes plain bytes, write tcp://";

    public void Start()
    {
        Say(Telnet.Will, Telnet.BinaryOption);
        Say(Telnet.Do, Telnet.BinaryOption);
        Say(Telnet.Will, Telnet.SuppressGoAheadOption);
        Say(Telnet.Do, Telnet.SuppressGoAheadOption);
        Say(Telnet.Will, Telnet.ComPortOption);
    }

    /// <summary>Gives what must now be sent to the server.</summary>
    public byte[] TakeOutput()
    {
        byte[] output = [.. _output];
        _output.Clear();
        return output;
    }

    /// <summary>Frees a write that waits for the server's leave. Any thread may call it.</summary>
    public void Resume() => Interlocked.Exchange(ref _suspension, null)?.SetResult();

    /// <summary>Gives whether the server takes a setting that is about to be sent on an open port. Any thread may call it.</summary>
    public Task<bool> AwaitConfirmation(PortRequest request)
    {
        var change = new Change(request, new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously));
        _change = change;
        return change.IsTaken.Task;
    }

    public void OnData(ReadOnlySpan<byte> data)
    {
        // What comes sooner was received at some other speed.
        if (IsReady && Refusal is null)
        {
            inbox.Add(data);
        }
    }

    public void OnNegotiation(byte verb, byte option)
    {
        bool isAboutUs = verb is Telnet.Do or Telnet.Dont;
        byte yes = isAboutUs ? Telnet.Will : Telnet.Do;
        byte no = isAboutUs ? Telnet.Wont : Telnet.Dont;
        if (verb is Telnet.Dont or Telnet.Wont)
        {
            _said.Remove((yes, option));
            NoteRefusal(verb, option);
        }
        else if (option is Telnet.BinaryOption or Telnet.SuppressGoAheadOption or Telnet.ComPortOption)
        {
            Say(yes, option);
        }
        else
        {
            _output.AddRange([Telnet.Escape, no, option]);
        }

        if (verb == Telnet.Do && option == Telnet.ComPortOption && !_hasComPort)
        {
            _hasComPort = true;
            RequestSettings();
        }
    }

    public void OnSubnegotiation(ReadOnlySpan<byte> content)
    {
        if (content is not [Telnet.ComPortOption, var code, .. var value] || !_hasComPort)
        {
            return;
        }

        var command = (ComPortCommand)(code - ServerOffset);
        switch (command)
        {
            case ComPortCommand.NotifyLineState when IsReady && TellsOfDamage(value):
                inbox.AddDamagedCharacter(name);
                break;
            case ComPortCommand.SuspendFlow:
                var suspension = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
                Interlocked.CompareExchange(ref _suspension, suspension, comparand: null);
                break;
            case ComPortCommand.ResumeFlow:
                Resume();
                break;
            case ComPortCommand.SetBaudRate when _change is { } change:
                change.IsTaken.TrySetResult(value.SequenceEqual(change.Request.Value));
                break;
            default:
                Confirm(command, value);
                break;
        }
    }

    private static bool TellsOfDamage(ReadOnlySpan<byte> lineState) => lineState.Length == 1 && (lineState[0] & DamagedCharacter) != 0;

    private void Say(byte verb, byte option)
    {
        bool isNew = _said.Add((verb, option));
        if (isNew)
        {
            _output.AddRange([Telnet.Escape, verb, option]);
        }
    }

    private void NoteRefusal(byte verb, byte option)
    {
        if (option == Telnet.BinaryOption)
        {
            Refusal ??= "the port server refuses Telnet's binary mode, without which it would alter bytes";
        }
        else if (option == Telnet.ComPortOption && verb == Telnet.Dont)
        {
            Refusal ??= "the other end speaks Telnet but refuses RFC 2217; turn that on in the port server";
        }
    }

    private void RequestSettings()
    {
        // Not awaited: many servers never tell the state of their line.
        if (settings.PortFormat.HasParity)
        {
            _output.AddRange(Telnet.ComPortRequest(ComPortCommand.SetLineStateMask, [DamagedCharacter]));
        }

        foreach (PortRequest request in _unconfirmed)
        {
            _output.AddRange(Telnet.ComPortRequest(request.Command, request.Value));
        }
    }

    private void Confirm(ComPortCommand command, ReadOnlySpan<byte> value)
    {
        foreach (PortRequest request in _unconfirmed)
        {
            if (!request.IsAnsweredBy(command, value))
            {
                continue;
            }

            if (value.SequenceEqual(request.Value))
            {
                _unconfirmed.Remove(request);
            }
            else
            {
                Refusal ??= $"the port server refuses {request.Name}";
            }

            return;
        }
    }

    private sealed record Change(PortRequest Request, TaskCompletionSource<bool> IsTaken);
}
