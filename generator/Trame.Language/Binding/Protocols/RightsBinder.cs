using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds the table of access rights.</summary>
internal sealed class RightsBinder
{
    private readonly Module _module;

    public RightsBinder(Module module)
    {
        _module = module;
        if (module.All<RoleDeclaration>().ElementAtOrDefault(Limits.Roles) is { } extra)
        {
            module.Reporter.Report(DiagnosticKinds.Limit, extra.Name.Span, $"A spec has at most {Limits.Roles} roles.");
        }

        var names = new NameScope(module);
        Roles = module
            .All<RoleDeclaration>()
            .Select(role =>
            {
                new Options(role.Options, module.Values).Finish("a role");
                return new RoleModel(names.Declare(role.Name, NameKind.Role), role.Doc);
            })
            .ToSeq();
    }

    public Seq<RoleModel> Roles { get; }

    public Seq<RightModel> BindRights()
    {
        var names = new NameScope(_module);
        return _module.All<RightDeclaration>().Select(right => Bind(right, names.Declare(right.Name, NameKind.Right))).ToSeq();
    }

    private RightModel Bind(RightDeclaration syntax, string name)
    {
        var options = new Options(syntax.Options, _module.Values);
        var attributes = new NameScope(_module, name);
        var right = new RightModel(name, syntax.Doc, options.Clause, Granted(syntax, Access.Read), Granted(syntax, Access.Write))
        {
            IsCommon = options.Word("scope", "private", "common") == "common",
            AllowsJoker = options.Flag("joker"),
            Attributes = syntax
                .Attributes.Select(attribute => new RightProperty(
                    attributes.Declare(attribute.Name, NameKind.RightProperty),
                    new SettingBinder(_module).Plain(attribute.Value)
                ))
                .ToSeq(),
        };
        options.Finish("a right");
        return right;
    }

    private Seq<RoleModel>? Granted(RightDeclaration right, Access kind)
    {
        List<GrantSyntax> grants = [.. right.Grants.Where(grant => grant.Kind == kind)];
        if (grants.Count > 1)
        {
            _module.Reporter.Report(
                DiagnosticKinds.Duplicate,
                grants[1].Keyword.Span,
                $"'{right.Name.Text}' already says who may {grants[1].Keyword.Text}."
            );
        }

        if (grants.Count == 0)
        {
            return null;
        }

        List<string> known = [.. Roles.Select(role => role.Name), "all", "none"];
        foreach (Token unknown in grants[0].Roles.Where(role => !known.Contains(role.Text)))
        {
            _module.Reporter.ReportUnknown(unknown.Span, "role", unknown.Text, known);
        }

        return Roles.Where(role => grants[0].Roles.Any(granted => granted.Text == role.Name || granted.Text == "all")).ToSeq();
    }
}
