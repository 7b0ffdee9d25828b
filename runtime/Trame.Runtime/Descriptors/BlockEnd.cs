namespace Trame.Descriptors;

/// <summary>The field of a block that says whether its message goes on, and its two values as a user would type them.</summary>
public sealed record BlockEnd(string Field, string More, string Last)
{
    internal bool GoesOnAfter(MessageValue block) => FieldText.Format(block[Field]) == More;
}
