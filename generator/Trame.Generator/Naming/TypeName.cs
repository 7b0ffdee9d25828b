namespace Trame.Generator.Naming;

/// <summary>A C# type. One that has a keyword, such as <c>int</c>, has no namespace.</summary>
internal sealed record TypeName(string Name, string? Namespace = null)
{
    /// <summary>The argument of a generic type.</summary>
    public TypeName? Argument { get; init; }

    public bool IsNullable { get; init; }

    /// <summary>What to write before a type's name so that no type of the user's can hide it.</summary>
    public static string Global(string @namespace) => $"global::{@namespace}.";

    /// <param name="qualifier">Gives what stands before the name of a type of a namespace.</param>
    public string Write(Func<string, string> qualifier)
    {
        string prefix = Namespace is null ? "" : qualifier(Namespace);
        string argument = Argument is null ? "" : $"<{Argument.Write(qualifier)}>";
        string mark = IsNullable ? "?" : "";
        return prefix + Name + argument + mark;
    }

    public override string ToString() => Write(Global);
}
