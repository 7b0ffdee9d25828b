using System.Buffers;
using System.Text;
using Trame.Commands;
using Trame.Devices;
using static Trame.Specs.Nfp99302.Nfp99302Protocol;

namespace Trame.Specs.Nfp99302;

/// <summary>A station's side of one port, in the three modes at once.</summary>
public sealed class Nfp99302Slave : IProcedure
{
    private readonly string _address;
    private readonly ISlaveApplication _application;
    private readonly SlaveOptions _options;
    private readonly SlaveReceiver _receiver;
    private readonly Deadline _character;
    private Transfer? _transfer;

    /// <summary>A reply in TERMINAL mode, which waits for as long as the terminal says stop.</summary>
    private byte[] _held = [];

    /// <summary>Makes the slave for an address, which cannot hold the joker.</summary>
    /// <exception cref="ArgumentException">The address or the block size is not allowed.</exception>
    public Nfp99302Slave(string address, ISlaveApplication application, TimeProvider time, SlaveOptions? options = null)
    {
        _address = address;
        _application = application;
        _options = options ?? new SlaveOptions();
        _character = new Deadline(time);
        _receiver = new SlaveReceiver(EndsAsBlock);
        if (!IsOwnAddress(address) || _options.BlockSize is < 1 or > BlockData)
        {
            throw new ArgumentException(
                $"A station's address is three allowed characters without the joker {Joker}, "
                    + $"and its blocks hold 1 to {BlockData} characters."
            );
        }
    }

    /// <inheritdoc/>
    public TimeSpan? WakeIn => _character.Remaining;

    /// <inheritdoc/>
    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        foreach (byte value in bytes)
        {
            bool expectsTestAcknowledgement = _transfer is Sending { Framing.Mode: Mode.Test };
            LineMessage? completed = _receiver.Take(value, expectsTestAcknowledgement);
            if (completed is { } message)
            {
                output.Write(OnMessage(message));
            }

            if (_held.Length > 0 && !_receiver.IsStopped)
            {
                output.Write(_held);
                _held = [];
            }
        }

        _character.Set(_receiver.Mode == Mode.Base ? _options.CharacterTimeout : null);
    }

    /// <inheritdoc/>
    public void Wake(IBufferWriter<byte> output)
    {
        if (_character.IsDue)
        {
            _receiver.Reset();
            _character.Set(null);
        }
    }

    internal static bool IsOwnAddress(string address) =>
        new Address(address).Validate().Count == 0 && !new Framing(Mode.Base, address).IsJoker;

    /// <summary>ACK b asks for block b + 1, also when it is repeated, and NAK b for block b.</summary>
    private static byte[] OnAcknowledgement(Sending answer, LineMessage message)
    {
        // The master names the block last sent or, if that one was lost, the one before.
        int named = answer.LastSent % BlockNumbers == message.Number ? answer.LastSent : answer.LastSent - 1;
        bool namesKnownBlock = named >= 0 && named % BlockNumbers == message.Number;
        int wanted = message.Kind == MessageKind.Ack ? named + 1 : named;
        if (!message.IsAcknowledgement || !namesKnownBlock || wanted >= answer.Blocks.Count)
        {
            return [];
        }

        answer.LastSent = wanted;
        return answer.Blocks[wanted];
    }

    /// <summary>Only a question to this station has its address and the number 0, unless a download is under way.</summary>
    private bool EndsAsBlock(LineMessage block) => block.Address != _address || block.Number != 0 || _transfer is Download;

    private byte[] OnMessage(LineMessage message)
    {
        if (message.Kind == MessageKind.Selection)
        {
            // Acknowledgements carry no address, so a selection of any station ends the exchange under way.
            _transfer = null;
            byte[] reply = OnSelection(message);
            bool mayBeStopped = message.Mode == Mode.Terminal;
            _held = mayBeStopped ? reply : [];
            return mayBeStopped ? [] : reply;
        }

        if (_transfer?.Framing.Mode != message.Mode)
        {
            return [];
        }

        return _transfer switch
        {
            Download download => OnDownload(download, message),
            Sending answer => OnAcknowledgement(answer, message),
            _ => [],
        };
    }

    /// <summary>A joker stands for any character. A question in TERMINAL mode has no address, and is for whoever hears it.</summary>
    private bool IsSelectedBy(string address) =>
        address.Zip(_address, (given, own) => given == own || given == Joker[0]).All(matches => matches);

    private byte[] OnSelection(LineMessage selection)
    {
        if (!IsSelectedBy(selection.Address))
        {
            return [];
        }

        Reply reply = _application.Answer(selection.Text);
        bool isForSeveral = new Framing(selection.Mode, selection.Address).IsJoker;
        if (reply.Kind == ReplyKind.None || isForSeveral)
        {
            return [];
        }

        var framing = new Framing(selection.Mode, _address);
        List<byte[]>? blocks = reply.Kind == ReplyKind.Data ? framing.Blocks(reply.Data.ToText(), _options.BlockSize) : null;
        if (blocks is not null)
        {
            _transfer = new Sending(framing, blocks);
            return blocks[0];
        }

        if (reply.Kind == ReplyKind.Done && _application.StartsDownload(selection.Text))
        {
            _transfer = new Download(framing, selection.Text);
        }

        // An answer that this mode cannot carry is refused too.
        return framing.Acknowledgement(isPositive: reply.Kind == ReplyKind.Done, index: 0);
    }

    private byte[] OnDownload(Download download, LineMessage message)
    {
        bool isWhole = message.Kind == MessageKind.Block;
        if (message.IsAcknowledgement || (isWhole && message.Address != _address))
        {
            return [];
        }

        // The master sends a block again when its acknowledgement was lost.
        int previous = download.Next - 1;
        if (isWhole && previous >= 0 && message.Number == previous % BlockNumbers)
        {
            return download.Framing.Acknowledgement(isPositive: true, previous);
        }

        if (download.IsComplete)
        {
            return [];
        }

        bool isNext = isWhole && message.Number == download.Next % BlockNumbers;
        bool fits = download.Data.Length + message.Text.Length <= _options.MaxDownloadLength;
        if (!isNext || !fits)
        {
            return download.Framing.Acknowledgement(isPositive: false, download.Next);
        }

        download.Data.Append(message.Text);
        download.IsComplete = message.IsLast;
        if (message.IsLast)
        {
            _application.Downloaded(download.Question, download.Data.ToString());
        }

        byte[] acknowledgement = download.Framing.Acknowledgement(isPositive: true, download.Next);
        download.Next++;
        return acknowledgement;
    }

    private abstract record Transfer(Framing Framing);

    /// <summary>An answer that is being sent.</summary>
    private sealed record Sending(Framing Framing, List<byte[]> Blocks) : Transfer(Framing)
    {
        public int LastSent { get; set; }
    }

    /// <summary>A download that is being received.</summary>
    private sealed record Download(Framing Framing, string Question) : Transfer(Framing)
    {
        public StringBuilder Data { get; } = new();

        /// <summary>The index of the next block.</summary>
        public int Next { get; set; }

        public bool IsComplete { get; set; }
    }
}
