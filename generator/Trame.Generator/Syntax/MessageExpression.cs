namespace Trame.Generator.Syntax;

internal sealed record MessageExpression(Place Place, Token Type, List<NamedValue> Fields) : Expression(Place)
{
    public override int Height { get; } = Above(Fields.Select(named => named.Value));
}
