using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>Reads <c>[reads = RIGHT]</c> and <c>[writes = RIGHT]</c>, which commands and fields can have.</summary>
internal static class RightUses
{
    public static RightUse? Bind(Module module, OptionReader options)
    {
        Expression? reads = options["reads"];
        Expression? writes = options["writes"];
        if ((writes ?? reads) is not { } named)
        {
            return null;
        }

        if (named is not NameExpression name || (reads is not null && writes is not null))
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, named.Span, "Expected the name of one right, to read or to write.");
            return null;
        }

        List<string> rights = [.. module.All<RightDeclaration>().Select(right => right.Name.Text)];
        if (!rights.Contains(name.Name))
        {
            module.Unknown.Report(name.Span, "right", name.Name, rights, NameReach.Spec);
        }

        module.Index.Use(name.Span, NameKind.Right, name.Name);
        return new RightUse(name.Name, writes is null ? Access.Read : Access.Write);
    }
}
