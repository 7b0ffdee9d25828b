using Trame.Devices;

namespace Trame.Deliveries;

/// <summary>Knows which block a receiver may get next, and which one it has already.</summary>
internal sealed class BlockNumbers(DeliveryRules rules, TimeProvider time)
{
    /// <summary>A sender that has waited longer than this has given up, so the same block again is a new message.</summary>
    private readonly Deadline _mayRepeat = new(time);
    private decimal? _last;
    private ByteString _lastBytes;
    private bool _hasEndedMessage;

    /// <summary>The number that must come, or null if any may.</summary>
    public decimal? Due(bool isInMessage)
    {
        decimal? next = _last is { } number ? rules.Incoming?.Number?.After(number) : null;
        if (rules.Delivery.First is not { } first)
        {
            return isInMessage ? next : null;
        }

        return _hasEndedMessage ? first : next ?? first;
    }

    /// <summary>Whether this is the last block again, because its ACK was lost.</summary>
    public bool IsRepeat(decimal? number, ByteString bytes, bool isInMessage)
    {
        if (number is null || number != _last || _mayRepeat.IsDue)
        {
            return false;
        }

        return Due(isInMessage) is { } due ? number != due : bytes == _lastBytes;
    }

    public void Accept(decimal? number, ByteString bytes)
    {
        _last = number;
        _lastBytes = bytes;
        _hasEndedMessage = false;
        _mayRepeat.Set(rules.Patience);
    }

    /// <summary>A message that came without a bid is a transfer of its own.</summary>
    public void EndMessage() => _hasEndedMessage = true;

    public void Restart()
    {
        if (rules.Delivery.First is not null)
        {
            _last = null;
        }
    }
}
