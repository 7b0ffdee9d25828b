using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>Counts the requests, or the blocks, that go out on one line.</summary>
internal class SequenceCounter
{
    /// <summary>A number that comes round sooner could be that of a request whose answer is still owed.</summary>
    public const int FewestToBeSure = 16;

    private readonly Queue<decimal> _owed = [];

    private decimal _last;

    /// <summary>The first is not the lowest, which is what a device that echoes nothing would send.</summary>
    public virtual decimal Next(FieldDescriptor field)
    {
        _last = field.After(Math.Max(_last, field.Min.GetValueOrDefault()));
        return _last;
    }

    /// <summary>Notes that an answer with this number may still come.</summary>
    public void Owe(decimal number)
    {
        _owed.Enqueue(number);
        if (_owed.Count >= FewestToBeSure)
        {
            _owed.Dequeue();
        }
    }

    public bool IsOwed(decimal number) => _owed.Contains(number);

    protected void ForgetOwed() => _owed.Clear();
}
