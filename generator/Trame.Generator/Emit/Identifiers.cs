using Microsoft.CodeAnalysis.CSharp;

namespace Trame.Generator.Emit;

/// <summary>Hands out private names that clash neither with each other nor with C#.</summary>
internal sealed class Identifiers(params string[] taken)
{
    private readonly HashSet<string> _taken = [.. taken];

    /// <summary>The scope of a method of a codec.</summary>
    public static Identifiers ForMethod() =>
        new(
            "source",
            "destination",
            "at",
            "isFinal",
            "isFirst",
            "fills",
            "builds",
            "consumed",
            "value",
            "result",
            "missed",
            "violations",
            "i"
        );

    public string New(string wanted)
    {
        string name = wanted;
        for (int copy = 2; IsKeyword(name) || _taken.Contains(name); copy++)
        {
            name = wanted + copy;
        }

        _taken.Add(name);
        return name;
    }

    /// <summary>A local or a parameter, named after a property.</summary>
    public string Local(string name)
    {
        string camel = char.ToLowerInvariant(name[0]) + name.Substring(1);
        bool isKeyword = IsKeyword(camel) || SyntaxFacts.GetContextualKeywordKind(camel) != SyntaxKind.None;
        return New(isKeyword ? camel + "Value" : camel);
    }

    private static bool IsKeyword(string name) => SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None;
}
