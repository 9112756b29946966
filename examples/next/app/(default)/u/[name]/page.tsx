export { default, generateMetadata, generateStaticParams } from "@/app/[locale]/u/[name]/page";
