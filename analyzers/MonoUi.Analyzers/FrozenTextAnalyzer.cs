using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace MonoUi.Analyzers;

/// <summary>
/// Warns of text with a <c>Value</c> in it that becomes a plain string on its way to a <c>LiveText</c>, and so never updates.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FrozenTextAnalyzer : DiagnosticAnalyzer
{
    // How many variables and members a string is followed back through.
    private const int MostHops = 4;

    private static readonly DiagnosticDescriptor Rule = new(
        "MONOUI001",
        "Text with a value in it will never update",
        "This text becomes a string, so it will not follow '{0}'; cast each interpolated string to LiveText, "
            + "or write '{0}.Current' if that is meant",
        "Reliability",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "An interpolated string follows its values only when it is converted straight to LiveText. Through ?:, switch, + or a "
            + "string variable, it is formatted once, without its format.");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(Rule);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName("MonoUi.Values.LiveText") is { } liveText
                && start.Compilation.GetTypeByMetadataName("MonoUi.Values.Value") is { } value)
            {
                start.RegisterOperationAction(operation => Analyze(operation, liveText, value), OperationKind.Conversion);
            }
        });
    }

    private static void Analyze(OperationAnalysisContext context, INamedTypeSymbol liveText, INamedTypeSymbol value)
    {
        var conversion = (IConversionOperation)context.Operation;
        if (SymbolEqualityComparer.Default.Equals(conversion.OperatorMethod?.ContainingType, liveText)
            && PartsOf(conversion.Operand, MostHops).FirstOrDefault(part => DerivesFrom(part.Type, value)) is { } frozen)
        {
            context.ReportDiagnostic(Diagnostic.Create(Rule, conversion.Operand.Syntax.GetLocation(), frozen.Syntax.ToString()));
        }
    }

    /// <summary>Everything that may be formatted into a string.</summary>
    private static IEnumerable<IOperation> PartsOf(IOperation? text, int hops) => text switch
    {
        null => [],
        IConversionOperation { OperatorMethod: null } conversion => PartsOf(conversion.Operand, hops),
        { Type.SpecialType: not SpecialType.System_String } => [text],
        IInterpolatedStringOperation interpolated =>
            interpolated.Parts.OfType<IInterpolationOperation>().SelectMany(part => PartsOf(part.Expression, hops)),
        IConditionalOperation choice => PartsOf(choice.WhenTrue, hops).Concat(PartsOf(choice.WhenFalse, hops)),
        ICoalesceOperation choice => PartsOf(choice.Value, hops).Concat(PartsOf(choice.WhenNull, hops)),
        ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => PartsOf(arm.Value, hops)),
        IBinaryOperation sum => PartsOf(sum.LeftOperand, hops).Concat(PartsOf(sum.RightOperand, hops)),
        ILocalReferenceOperation local => PartsOfDefinition(local.Local, text, hops),
        IMemberReferenceOperation member => PartsOfDefinition(member.Member, text, hops),
        IInvocationOperation { TargetMethod.ContainingType.SpecialType: SpecialType.System_String } call =>
            call.Arguments.Select(argument => argument.Value).Append(call.Instance).SelectMany(part => PartsOf(part, hops)),
        IInvocationOperation call => PartsOfDefinition(call.TargetMethod, text, hops),
        _ => [],
    };

    /// <summary>Follows a variable to its first value, or a member to its expression body, within the same file.</summary>
    private static IEnumerable<IOperation> PartsOfDefinition(ISymbol symbol, IOperation use, int hops) =>
        symbol.DeclaringSyntaxReferences
            .Where(declaration => hops > 0 && declaration.SyntaxTree == use.Syntax.SyntaxTree)
            .SelectMany(declaration => declaration.GetSyntax().ChildNodes())
            .Select(clause => (clause as EqualsValueClauseSyntax)?.Value ?? (clause as ArrowExpressionClauseSyntax)?.Expression)
            .OfType<ExpressionSyntax>()
            .SelectMany(definition => PartsOf(use.SemanticModel!.GetOperation(definition), hops - 1));

    private static bool DerivesFrom(ITypeSymbol? type, INamedTypeSymbol ancestor) =>
        type is not null && (SymbolEqualityComparer.Default.Equals(type, ancestor) || DerivesFrom(type.BaseType, ancestor));
}
