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
    private byte[] _held = [];

    /// <summary>Makes the slave for an address, which cannot hold the joker.</summary>
    /// <exception cref="ArgumentException">The address or the block size is not allowed.</exception>
    public Nfp99302Slave(string address, ISlaveApplication application, TimeProvider time, SlaveOptions? options = null)
    {
        (_address, _application, _options, _character) = (address, application, options ?? new(), new(time));
        _receiver = new(block => block.Address != address || block.Number != 0 || _transfer?.Download is not null);
        if (!IsOwnAddress(address) || _options.BlockSize is < 1 or > BlockData)
        {
            throw new ArgumentException(
                $"A station's address is three allowed characters without the joker {Joker}, and its blocks hold 1 to {BlockData} characters."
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
            if (_receiver.Take(value, _transfer is { Framing.Mode: Mode.Test, Download: null }) is { } message)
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

    private byte[] OnMessage(LineMessage message)
    {
        if (message.Kind == MessageKind.Selection)
        {
            // Acknowledgements carry no address, so a selection of any station ends the exchange under way.
            _transfer = null;
            byte[] reply = OnSelection(message);
            _held = message.Mode == Mode.Terminal ? reply : [];
            return message.Mode == Mode.Terminal ? [] : reply;
        }

        return _transfer is not { } transfer || transfer.Framing.Mode != message.Mode ? []
            : transfer.Download is { } data ? OnDownload(transfer, data, message)
            : OnAcknowledgement(transfer, message);
    }

    private byte[] OnSelection(LineMessage selection)
    {
        if (selection.Address.Where((character, place) => character != _address[place] && character != Joker[0]).Any())
        {
            return [];
        }

        Reply reply = _application.Answer(selection.Text);
        var framing = new Framing(selection.Mode, _address);
        if (reply.Kind == ReplyKind.None || new Framing(selection.Mode, selection.Address).IsJoker)
        {
            return [];
        }

        if (reply.Kind == ReplyKind.Data && framing.Blocks(reply.Data.ToText(), _options.BlockSize) is { } blocks)
        {
            _transfer = new(framing, selection.Text, blocks, null);
            return blocks[0];
        }

        if (reply.Kind == ReplyKind.Done && _application.StartsDownload(selection.Text))
        {
            _transfer = new(framing, selection.Text, [], new());
        }

        // An answer that this mode cannot carry is refused too.
        return framing.Acknowledgement(reply.Kind == ReplyKind.Done, 0);
    }

    /// <summary>ACK b asks for block b + 1, also when it is repeated, and NAK b for block b.</summary>
    private static byte[] OnAcknowledgement(Transfer answer, LineMessage message)
    {
        int named = answer.Index % BlockNumbers == message.Number ? answer.Index : answer.Index - 1;
        int wanted = message.Kind == MessageKind.Ack ? named + 1 : named;
        if (
            message.Kind is not (MessageKind.Ack or MessageKind.Nak)
            || named < 0
            || named % BlockNumbers != message.Number
            || wanted >= answer.Blocks.Count
        )
        {
            return [];
        }

        answer.Index = wanted;
        return answer.Blocks[wanted];
    }

    private byte[] OnDownload(Transfer download, StringBuilder data, LineMessage message)
    {
        if (message.Kind is MessageKind.Ack or MessageKind.Nak || (message.Kind == MessageKind.Block && message.Address != _address))
        {
            return [];
        }

        bool isWhole = message.Kind == MessageKind.Block;
        if (isWhole && download.Index > 0 && message.Number == (download.Index - 1) % BlockNumbers)
        {
            return download.Framing.Acknowledgement(true, download.Index - 1);
        }

        if (download.IsComplete)
        {
            return [];
        }

        if (!isWhole || message.Number != download.Index % BlockNumbers || data.Length + message.Text.Length > _options.MaxDownloadLength)
        {
            return download.Framing.Acknowledgement(false, download.Index);
        }

        data.Append(message.Text);
        download.IsComplete = message.IsLast;
        if (message.IsLast)
        {
            _application.Downloaded(download.Question, data.ToString());
        }

        return download.Framing.Acknowledgement(true, download.Index++);
    }

    /// <summary>An answer being sent, or a download being received.</summary>
    private sealed record Transfer(Framing Framing, string Question, List<byte[]> Blocks, StringBuilder? Download)
    {
        /// <summary>The block last sent, or the next one to receive.</summary>
        public int Index { get; set; }

        public bool IsComplete { get; set; }
    }
}
