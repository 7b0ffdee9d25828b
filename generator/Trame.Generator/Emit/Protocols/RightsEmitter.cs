using Trame.Generator.Naming;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the roles, the rights, and the check that holds a request against them.</summary>
internal sealed class RightsEmitter(CodeWriter code, ProtocolModel model, CSharpNames names)
{
    private const string Decision = $"{Known.Commands}.AccessDecision";

    private readonly string _role = names.Own.Qualify(names.Own.RoleEnum);
    private readonly string _right = names.Own.Qualify(names.Own.RightEnum);

    public static string Operation(Access access) => $"{Known.Commands}.Operation.{access}";

    public void Write()
    {
        WriteEnum(
            "Role",
            "Who asks.",
            model.Roles.Select(role => (PublicNames.Member(role.Name), role.Doc.Length > 0 ? role.Doc : role.Name))
        );
        WriteEnum(
            "Right",
            "What access is asked to.",
            model.Rights.Select(right => (PublicNames.Member(right.Name), right.Doc.Length > 0 ? right.Doc : right.Name))
        );
        code.Summary($"The access rights of {model.Title ?? model.Package}.");
        code.Block($"public static partial class {names.Own.RightsCheck}", () =>
        {
            code.Summary("Whether a role may read or write under a right, and if not, why.");
            code.Block(
                $"public static {Decision} Check({_role} role, {_right} right, {Known.Commands}.Operation operation) => (right, operation) switch",
                WriteTable,
                "};"
            );
            code.Summary("Whether a role may make a request: it needs the command's right, and that of each parameter which it gives.");
            code.Block($"public static {Decision} Check({_role} role, {Known.Bytes} request)", WriteRequests);
        });
    }

    private static string Denied(string reason) => $"{Decision}.Denied({CSharp.String(reason)})";

    private void WriteEnum(string suffix, string summary, IEnumerable<(string Identifier, string Doc)> members)
    {
        code.Summary(summary);
        code.Block($"public enum {names.Own.Prefix}{suffix}", () =>
        {
            foreach ((string identifier, string doc) in members)
            {
                code.Summary(doc);
                code.Line(identifier + ",");
            }
        });
    }

    private void WriteTable()
    {
        foreach (RightModel right in model.Rights)
        {
            code.Line($"({_right}.{PublicNames.Member(right.Name)}, {Operation(Access.Read)}) => {Cell(right, right.Readers, "read")},");
            code.Line($"({_right}.{PublicNames.Member(right.Name)}, {Operation(Access.Write)}) => {Cell(right, right.Writers, "write")},");
        }

        code.Line($"_ => {Denied("There is no such right.")},");
    }

    private string Cell(RightModel right, Seq<RoleModel>? roles, string verb)
    {
        string cited = right.Clause is null ? "." : $" (clause {right.Clause}).";
        return roles switch
        {
            { Count: > 0 } granted =>
                $"role is {string.Join(" or ", granted.Select(role => $"{_role}.{PublicNames.Member(role.Name)}"))} ? {Decision}.Allowed"
                    + $" : {Denied($"Only {Printable.OneOf(granted.Select(role => role.Name))} may {verb} {right.Name}{cited}")}",
            null => Denied($"{right.Name} has nothing to {verb}{cited}"),
            _ => Denied($"Nobody may {verb} {right.Name}{cited}"),
        };
    }

    private void WriteRequests()
    {
        var locals = new Identifiers("role", "request");
        string Check(RightUse use) => $"Check(role, {_right}.{PublicNames.Member(use.Right)}, {Operation(use.Access)})";

        foreach (CommandModel command in model.Commands)
        {
            string request = locals.Local(PublicNames.Command(command.Name));
            string decision = locals.Local(PublicNames.Command(command.Name) + "Decision");
            code.Block($"if ({Known.Commands}.Calls.Is(request, out {names.Of(command.Request.Ref).FullName} {request}))", () =>
            {
                code.Line($"var {decision} = {(command.Right is { } right ? Check(right) : $"{Decision}.Allowed")};");
                foreach (Field field in command.Request.Fields)
                {
                    if (field.Right is { } use)
                    {
                        code.If(
                            $"{request}.{names.Of(command.Request.Ref).Property(field)}{(field.Presence == Presence.Repeated ? ".Count > 0" : " is not null")}",
                            $"{decision} = {decision}.And({Check(use)});"
                        );
                    }
                }

                code.Line($"return {decision};");
            });
            code.Gap();
        }

        code.Line($"return {Denied("The request is no command.")};");
    }
}
