namespace Trame.Language.Syntax;

/// <summary>A step of a scenario. Its keyword tells which of its parts it has.</summary>
internal sealed record StepSyntax(Token Keyword)
{
    public Token? Name { get; init; }

    public List<Expression> Operands { get; init; } = [];

    public List<List<StepSyntax>> Blocks { get; init; } = [];

    public List<ArmSyntax> Arms { get; init; } = [];

    public List<NamedValue> Options { get; init; } = [];
}
