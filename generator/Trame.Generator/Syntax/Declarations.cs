namespace Trame.Generator.Syntax;

internal abstract record Declaration(Token Name)
{
    public string Doc { get; init; } = "";

    public List<NamedValue> Options { get; init; } = [];
}

internal enum Layout
{
    Message,
    Frame,
    Words,
}

internal sealed record TypeDeclaration(Token Name, Layout Layout, List<ItemSyntax> Items) : Declaration(Name);

internal sealed record EnumDeclaration(Token Name, TypeSyntax? Base, List<MemberSyntax> Members, bool IsBroken) : Declaration(Name);

internal sealed record MemberSyntax(Token Name, Expression? Value);

internal sealed record ConstDeclaration(Token Name, Expression Value) : Declaration(Name);

internal sealed record SettingDeclaration(Token Name, Token Type, Expression Default) : Declaration(Name);

/// <summary>A command, whose request is either laid out in place or named.</summary>
internal sealed record CommandDeclaration(Token Name, bool IsWords, List<ItemSyntax> Items, Token? RequestType, List<MemberSyntax> Outcomes)
    : Declaration(Name);

internal sealed record RoleDeclaration(Token Name) : Declaration(Name);

internal sealed record RightDeclaration(
    Token Name,
    List<GrantSyntax> Grants,
    List<NamedValue> Attributes,
    List<SettingDeclaration> Settings
) : Declaration(Name);

internal sealed record GrantSyntax(Token Operation, List<Token> Roles);

internal sealed record ExampleDeclaration(Token Name, Token Type, MessageExpression? Value, List<NamedValue> Lines) : Declaration(Name);

internal sealed record ScenarioDeclaration(Token Name, List<NamedValue> Variables, Expression? Filter, List<StepSyntax> Steps)
    : Declaration(Name);

internal sealed record RoutineDeclaration(Token Name, List<Token> Parameters, List<StepSyntax> Steps) : Declaration(Name);

/// <summary>A rule that no case judges. Its name is the string that says why.</summary>
internal sealed record UntestedDeclaration(Token Name) : Declaration(Name);

internal sealed record ImportSyntax(Token Path, bool IsInclude);

internal sealed class SpecSyntax
{
    public Token? Package { get; set; }

    /// <summary>Whether it starts with <c>part of</c>, and so is compiled with the file that includes it.</summary>
    public bool IsPart { get; set; }

    public List<NamedValue> Options { get; } = [];

    public List<ImportSyntax> Imports { get; } = [];

    public List<Declaration> Declarations { get; } = [];
}
