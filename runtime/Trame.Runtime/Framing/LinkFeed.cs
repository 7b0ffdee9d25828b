using System.Runtime.ExceptionServices;
using Trame.Links;

namespace Trame.Framing;

/// <summary>Reads a link. An orderly close ends the input; a loss is thrown, after the events of all that came before it.</summary>
internal sealed class LinkFeed(ILink link, DamagedCharacters damage) : IFeed
{
    private const byte WrongParityBit = 0x80;

    private readonly byte[] _buffer = link.NewReadBuffer();
    private long _appended;
    private int _connection;
    private LinkException? _untoldLoss;

    public DamagedCharacters Damage => damage;

    public async ValueTask<bool> FeedAsync<T>(FrameScanner<T> scanner, CancellationToken cancellationToken)
    {
        if (_untoldLoss is { } untold)
        {
            _untoldLoss = null;
            ExceptionDispatchInfo.Throw(untold);
        }

        damage.JudgedUpTo(_appended);
        try
        {
            bool awaitsSilence = scanner.Silence > TimeSpan.Zero && scanner.HasPending;
            TimeSpan wait = awaitsSilence ? link.Line.SilenceOfAtLeast(scanner.Silence) : Timeout.InfiniteTimeSpan;
            int count = await link.ReadAsync(_buffer, wait, cancellationToken).ConfigureAwait(false);
            if (count == 0 && awaitsSilence)
            {
                scanner.Flush();
            }
            NoteWrongParity(_buffer.AsSpan(0, count));
            Append(scanner, _buffer.AsSpan(0, count));
        }
        catch (ParityException)
        {
            damage.Add(_appended);
            Append(scanner, [damage.StandIn]);
        }
        catch (LinkException close) when (close.IsOrderlyClose)
        {
            return false;
        }
        catch (LinkException loss)
        {
            _untoldLoss = loss;
            scanner.Flush();
        }

        return true;
    }

    private void NoteWrongParity(ReadOnlySpan<byte> bytes)
    {
        if (!link.Line.HasSoftwareParity)
        {
            return;
        }

        for (int i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] >= WrongParityBit)
            {
                damage.Add(_appended + i);
            }
        }
    }

    private void Append<T>(FrameScanner<T> scanner, ReadOnlySpan<byte> bytes)
    {
        // When a write meets a loss, no read hears of it.
        if (link.ConnectionLastRead != _connection)
        {
            _connection = link.ConnectionLastRead;
            scanner.Flush();
        }

        scanner.Append(bytes);
        _appended += bytes.Length;
        if (link.IsDatagram)
        {
            scanner.Flush();
        }
    }
}
