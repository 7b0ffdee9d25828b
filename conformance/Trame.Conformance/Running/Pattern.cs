using Trame.Conformance.Scripting;
using Trame.Descriptors;

namespace Trame.Conformance.Running;

/// <summary>Something that a case expects of a device.</summary>
internal abstract record Pattern;

/// <summary><c>silence</c>, <c>done</c>, <c>refused</c>, <c>data</c> or <c>any</c>.</summary>
internal sealed record OutcomePattern(string Name) : Pattern
{
    public static readonly OutcomePattern Silence = new("silence");
    public static readonly OutcomePattern Done = new("done");
    public static readonly OutcomePattern Refused = new("refused");
    public static readonly OutcomePattern Data = new("data");
    public static readonly OutcomePattern Any = new("any");

    public override string ToString() =>
        this == Data ? "an answer"
        : this == Any ? "any reply"
        : this == Silence ? Name
        : $"'{Name}'";
}

/// <summary>Exactly these bytes.</summary>
internal sealed record TextPattern(string Text) : Pattern
{
    public override string ToString() => Wording.Quote(Text);
}

/// <summary>Any message of a type whose listed fields have these values.</summary>
internal sealed record MessagePattern(TypeDescriptor Type, IReadOnlyList<(string Name, object? Value)> Fields) : Pattern
{
    public bool Fits(MessageValue message) =>
        Fields.All(field => ScriptValues.AreEqual(ScriptValues.FromField(message[field.Name]), field.Value));

    public override string ToString() =>
        Fields.Count == 0
            ? Type.Name
            : $"{Type.Name} {{ {string.Join(", ", Fields.Select(field => $"{field.Name}: {ScriptValues.Show(field.Value)}"))} }}";
}

/// <summary>Which of some patterns matched, and the value that it gives a variable.</summary>
internal sealed record Matched(int Index, object? Value);
