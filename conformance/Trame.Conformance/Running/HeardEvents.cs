using Trame.Conformance.Steps;
using Trame.Descriptors;

namespace Trame.Conformance.Running;

/// <summary>What the party under test has said unasked during a case, and no step has taken yet.</summary>
internal sealed class HeardEvents
{
    private const int MostKept = 4096;

    private readonly List<MessageValue> _events = [];

    public void Add(MessageValue message)
    {
        _events.Add(message);
        _events.RemoveRange(0, Math.Max(0, _events.Count - MostKept));
    }

    public void Drop(TypeDescriptor type) => _events.RemoveAll(message => message.Type == type);

    public void Clear() => _events.Clear();

    /// <summary>Takes the oldest that one of some patterns matches.</summary>
    public Matched? Take(IReadOnlyList<Pattern> patterns)
    {
        foreach (MessageValue message in _events)
        {
            int index = patterns.ToList().FindIndex(pattern => Matches(pattern, message));
            if (index >= 0)
            {
                _events.Remove(message);
                return new Matched(index, message);
            }
        }

        return null;
    }

    private static bool Matches(Pattern pattern, MessageValue message) =>
        pattern is EventPattern { Message: var typed } && typed.Type == message.Type && typed.Fits(message);
}
