namespace Trame.Language.Model;

/// <summary>A value that a spec writes out: in a constant, an example or a scenario.</summary>
internal abstract record Constant;
