namespace Trame.Language.Model;

internal sealed record ListConstant(Seq<Constant> Elements) : Constant;
