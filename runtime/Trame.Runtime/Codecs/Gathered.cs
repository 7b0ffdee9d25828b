using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: the elements of a field as they are read.</summary>
/// <param name="keeps">Whether they are wanted. Otherwise they are counted, and nothing is allocated.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct Gathered<T>(bool keeps)
{
    private List<T>? _later;

    /// <summary>How many there are.</summary>
    public int Count { get; private set; }

    /// <summary>The first one.</summary>
    public T First { get; private set; } = default!;

    /// <summary>Adds one.</summary>
    public void Add(T element)
    {
        if (Count == 0)
        {
            First = element;
        }
        else if (keeps)
        {
            (_later ??= []).Add(element);
        }
        Count++;
    }

    /// <summary>Gives them all, if they were kept.</summary>
    public readonly ValueList<T> ToList()
    {
        if (!keeps)
        {
            return default;
        }
        var all = new T[Count];
        if (Count > 0)
        {
            all[0] = First;
            _later?.CopyTo(all, arrayIndex: 1);
        }
        return new ValueList<T>(all);
    }
}
