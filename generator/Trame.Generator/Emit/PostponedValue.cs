namespace Trame.Generator.Emit;

/// <summary>A value that allocates, and so is made last, from bytes that were kept for it.</summary>
/// <param name="bytes">The local that keeps them.</param>
internal sealed class PostponedValue(string bytes)
{
    public string Bytes { get; } = bytes;

    /// <summary>Writes the making of the value, into a new local of the given name. Null until bytes are kept.</summary>
    public Action<string>? Make { get; private set; }

    public void Keep(CodeWriter code, string bytes, Action<string> make)
    {
        code.Line($"{Bytes} = {bytes};");
        Make = make;
    }
}
