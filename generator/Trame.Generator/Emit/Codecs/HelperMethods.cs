namespace Trame.Generator.Emit.Codecs;

/// <summary>The private methods that measuring and encoding ask for. Each is written once, after the methods that call it.</summary>
internal sealed class HelperMethods(CodecClass owner)
{
    private readonly Dictionary<Purpose, string> _names = [];
    private readonly Queue<Action<CodeWriter>> _pending = [];

    /// <summary>Gives the name of the method that does something for a field or an item.</summary>
    /// <param name="part">The field or the item.</param>
    /// <param name="name">What the method should be called.</param>
    /// <param name="write">Writes the method, under the name that it got.</param>
    public string For(object part, string name, Action<CodeWriter, string> write)
    {
        var purpose = new Purpose(part, name);
        if (_names.TryGetValue(purpose, out string? known))
        {
            return known;
        }

        string method = owner.Members.New(name);
        _names.Add(purpose, method);
        _pending.Enqueue(code => write(code, method));
        return method;
    }

    public void Write(CodeWriter code)
    {
        // Writing one may ask for more.
        while (_pending.Count > 0)
        {
            Action<CodeWriter> write = _pending.Dequeue();
            write(code);
        }
    }

    private sealed record Purpose(object Part, string Name);
}
