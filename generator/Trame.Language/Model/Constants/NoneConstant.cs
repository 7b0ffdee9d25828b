namespace Trame.Language.Model;

/// <summary>No value, as for an optional field that an example leaves out.</summary>
internal sealed record NoneConstant : Constant;
