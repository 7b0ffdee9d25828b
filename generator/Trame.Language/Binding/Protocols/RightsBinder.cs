using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds roles, and the table of access rights.</summary>
internal sealed class RightsBinder(Module module)
{
    private const string EveryRole = "all";
    private const string NoRole = "none";

    private readonly NameScope _roleNames = new(module);
    private readonly NameScope _rightNames = new(module);

    public Seq<RoleModel> BindRoles()
    {
        if (module.All<RoleDeclaration>().ElementAtOrDefault(Limits.Roles) is { } oneTooMany)
        {
            module.Reporter.Report(DiagnosticKinds.Limit, oneTooMany.Name.Span, $"A spec has at most {Limits.Roles} roles.");
        }

        return module.All<RoleDeclaration>().Select(BindRole).ToSeq();
    }

    public Seq<RightModel> BindRights(Seq<RoleModel> roles) =>
        module.All<RightDeclaration>().Select(right => BindRight(right, roles)).ToSeq();

    private RoleModel BindRole(RoleDeclaration syntax)
    {
        new OptionReader(syntax.Options, module.Constants).Finish("a role");
        return new RoleModel(_roleNames.Declare(syntax.Name, NameKind.Role), syntax.Doc);
    }

    private RightModel BindRight(RightDeclaration syntax, Seq<RoleModel> roles)
    {
        string name = _rightNames.Declare(syntax.Name, NameKind.Right);
        var options = new OptionReader(syntax.Options, module.Constants);
        Seq<RoleModel>? readers = Granted(syntax, Access.Read, roles);
        Seq<RoleModel>? writers = Granted(syntax, Access.Write, roles);
        var right = new RightModel(name, syntax.Doc, options.Clause, readers, writers)
        {
            IsCommon = options.Word("scope", "private", "common") == "common",
            AllowsJoker = options.Flag("joker"),
            Attributes = Properties(syntax),
        };
        options.Finish("a right");
        return right;
    }

    private Seq<RightProperty> Properties(RightDeclaration right)
    {
        var names = new NameScope(module, right.Name.Text);
        var properties = new List<RightProperty>();
        foreach (AttributeSyntax attribute in right.Attributes)
        {
            string name = names.Declare(attribute.Name, NameKind.RightProperty);
            properties.Add(new RightProperty(name, module.Constants.Any(attribute.Value)));
        }

        return properties.ToSeq();
    }

    /// <returns>Null when the right does not mention that access, which differs from granting it to nobody.</returns>
    private Seq<RoleModel>? Granted(RightDeclaration right, Access access, Seq<RoleModel> roles)
    {
        List<GrantSyntax> grants = [.. right.Grants.Where(grant => grant.Kind == access)];
        if (grants.Count == 0)
        {
            return null;
        }

        if (grants.Count > 1)
        {
            Token again = grants[1].Keyword;
            module.Reporter.Report(DiagnosticKinds.Duplicate, again.Span, $"'{right.Name.Text}' already says who may {again.Text}.");
        }

        List<Token> named = [.. grants.SelectMany(grant => grant.Roles)];
        CheckRoles(named, roles);
        HashSet<string> granted = [.. named.Select(role => role.Text)];
        return roles.Where(role => granted.Contains(role.Name) || granted.Contains(EveryRole)).ToSeq();
    }

    private void CheckRoles(List<Token> named, Seq<RoleModel> roles)
    {
        List<string> known = [.. roles.Select(role => role.Name), EveryRole, NoRole];
        foreach (Token role in named)
        {
            module.Index.Use(role.Span, NameKind.Role, role.Text);
            if (!known.Contains(role.Text))
            {
                module.Unknown.Report(role.Span, "role", role.Text, known, NameReach.Spec);
            }
        }
    }
}
