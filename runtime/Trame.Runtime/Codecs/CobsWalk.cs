namespace Trame.Codecs;

/// <summary>Follows the bytes of COBS one by one.</summary>
internal struct CobsWalk
{
    private int _code;
    private int _left;

    /// <summary>Whether the bytes so far are one or more whole blocks.</summary>
    public readonly bool IsWhole => _code != 0 && _left == 0;

    /// <summary>Takes a byte that is not zero, and gives whether it stands for a plain one.</summary>
    public bool Take(byte wire, out byte plain)
    {
        if (_left > 0)
        {
            _left--;
            plain = wire;
            return true;
        }
        bool standsForZero = _code is not (0 or CobsTransform.HighestCode);
        _code = wire;
        _left = wire - 1;
        plain = 0;
        return standsForZero;
    }
}
