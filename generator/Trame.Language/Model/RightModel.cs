namespace Trame.Language.Model;

/// <summary>A row of the table of rights. An operation that it does not mention has null for its roles.</summary>
internal sealed record RightModel(string Name, string Doc, string? Clause, Seq<RoleModel>? Readers, Seq<RoleModel>? Writers)
{
    public bool IsCommon { get; init; }

    public bool AllowsJoker { get; init; }

    public Seq<RightProperty> Attributes { get; init; }
}
