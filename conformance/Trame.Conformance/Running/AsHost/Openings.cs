using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Follows what one case has opened and set up: sessions, streams, and whatever other commands come after.</summary>
internal sealed class Openings(Bench bench)
{
    private readonly List<string> _done = [];
    private readonly HashSet<TypeDescriptor> _stopped = [];
    private readonly HashSet<TypeDescriptor> _outOfTurn = [];

    /// <summary>The commands whose <c>until</c> is still owed, the first first.</summary>
    public List<CommandDescriptor> Open =>
        [.. _done.Select(bench.Descriptor.CommandNamed).OfType<CommandDescriptor>().Where(each => each.Until is not null)];

    public bool IsDone(string name) => _done.Contains(name);

    public void NoteDone(string name)
    {
        if (!_done.Contains(name))
        {
            _done.Add(name);
        }
    }

    public void Forget(string name) => _done.Remove(name);

    public List<CommandDescriptor> EndedBy(CommandDescriptor closer) => Open.FindAll(opener => opener.Until == closer.Name);

    /// <summary>What came after an opening, and has no end of its own, ends with it.</summary>
    public void Close(CommandDescriptor closer)
    {
        foreach (CommandDescriptor opener in EndedBy(closer))
        {
            List<string> later = [.. _done.Skip(_done.IndexOf(opener.Name) + 1)];
            _done.RemoveAll(name => name == opener.Name || (later.Contains(name) && bench.Descriptor.CommandNamed(name)?.Until is null));
            if (opener.Streams is { } type)
            {
                _stopped.Add(type);
            }
        }
    }

    /// <summary>Whether the device may send a type unasked now.</summary>
    public bool MayCome(TypeDescriptor type)
    {
        bool isStreamed = DeviceOutput.Of(bench.Descriptor).Streamed.Contains(type);
        bool isPutUpWith = bench.RunawayStreams.Contains(type) && !_stopped.Contains(type);
        bool mayCome = !isStreamed || isPutUpWith || Open.Exists(opener => opener.Streams == type);
        if (!mayCome)
        {
            _outOfTurn.Add(type);
        }

        return mayCome;
    }

    /// <summary>A stream that does not stop would keep the line from ever coming to rest.</summary>
    public void PutUpWithRunaways()
    {
        bench.RunawayStreams.UnionWith(_outOfTurn);
        _stopped.Clear();
    }
}
