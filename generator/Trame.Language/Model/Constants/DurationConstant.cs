namespace Trame.Language.Model;

internal sealed record DurationConstant(TimeSpan Value) : Constant;
