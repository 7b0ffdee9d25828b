namespace Trame.Descriptors;

/// <summary>One of the types that a command returns.</summary>
public sealed class AnswerDescriptor(TypeDescriptor type)
{
    /// <summary>Its layout.</summary>
    public TypeDescriptor Type { get; } = type;

    /// <summary>Whether it says that the command was not carried out.</summary>
    public bool IsRefusal { get; init; }

    /// <summary>How it must fit its request: the parts of its <c>where</c>.</summary>
    public IReadOnlyList<AnswerRule> Rules { get; init; } = [];
}
